/**
 * Remembers the requests that were parsed without a framing field, and so without a body. A writer
 * cannot tell that from the fields alone: a proxy removes Transfer-Encoding from a request that does
 * have a body.
 *
 * The note follows a request that is spread and given other fields. For a message it lies on the
 * `trailers` too, which stay. A head has no other object, so its note passes to copies of its fields.
 * But a caller may put such a copy in a new head of their own, so there it counts only beside the
 * `version` that a spread brings along.
 */

interface Note {
  readonly method: string;
  readonly on: "head" | "message" | "copy";
}

const notes = /* @__PURE__ */ new WeakMap<object, Note>();

interface Request {
  readonly method: string;
  readonly version?: string;
  readonly fields?: object;
  readonly trailers?: object;
  readonly body?: { readonly length?: number } | null;
}

export function noteUnframed({ method, fields }: Request): void {
  notes.set(fields!, { method, on: "head" });
}

/** For a message that has been made of a head. */
export function extendUnframedNote({ method, fields, trailers }: Request): void {
  if (!notes.has(fields!)) return;
  const note: Note = { method, on: "message" };
  notes.set(fields!, note).set(trailers!, note);
}

export function copyUnframedNote(fields: object, copy: object): void {
  const note = notes.get(fields);
  if (note && note.on !== "message") notes.set(copy, { method: note.method, on: "copy" });
}

/** Whether `request` is such a one, and has been given neither another method nor a body. */
export function cameUnframed(request: Request): boolean {
  const note = notes.get(request.trailers!) ?? notes.get(request.fields!);
  if (note === undefined || note.method !== request.method) return false;
  if (note.on === "copy" && request.version === undefined) return false;
  const { body } = request;
  return !body || body.length === 0;
}
