/**
 * Remembers the requests that were parsed without a framing field, and so without a body. A writer
 * cannot tell that from the fields alone: a proxy removes Transfer-Encoding from a request that does
 * have a body.
 *
 * The note is on the request's `fields`, on copies of them, and on a message's `trailers`, which
 * stay with it when it is spread and given other fields.
 */

/** The method of each such request. */
const methods = /* @__PURE__ */ new WeakMap<object, string>();

interface Request {
  readonly method: string;
  readonly fields?: object;
  readonly trailers?: object;
  readonly body?: { readonly length?: number } | null;
}

export function noteUnframed({ method, fields }: Request): void {
  methods.set(fields!, method);
}

export function copyUnframedNote(from: object, to: object): void {
  const method = methods.get(from);
  if (method !== undefined) methods.set(to, method);
}

/** Whether `request` is such a one, and has been given neither another method nor a body. */
export function cameUnframed(request: Request): boolean {
  const method = methods.get(request.fields!) ?? methods.get(request.trailers!);
  if (method !== request.method) return false;
  const { body } = request;
  return !body || body.length === 0;
}
