/** The body of a message that is being sent: text, bytes, or a source of either. */
import { asBytes, isBytes, NO_BYTES } from "../core/bytes.ts";
import { type ChunkReader, chunkReader, isThenable } from "../core/source.ts";
import { endsInHighSurrogate } from "../core/utf8.ts";
import type { FieldsInit } from "../http/fields.ts";
import type { Encoder } from "../http/writing/encoder.ts";
import { goneError } from "./runtime.ts";
import { PIECE_SIZE, type Socket } from "./socket.ts";

export type BodyReader = ChunkReader<Uint8Array | string>;
type Trailers = FieldsInit | undefined;

/** How many microtasks a head waits for the first piece, so that one write may take both. */
const MICROTASKS_FOR_FIRST_PIECE = 6;

export function isStreamed(body: unknown): boolean {
  return typeof body !== "string" && body !== undefined && body !== null && !isBytes(body);
}

/** Lets go of a body that will not be sent. */
export function discardBody(body: unknown, reason?: unknown): void {
  try {
    if (isStreamed(body)) cancelBody(chunkReader(body as never), reason);
  } catch {
    // It is locked, or is no source.
  }
}

/** Not awaited: a generator that is stuck cannot be stopped, and must not hold the connection. */
export function cancelBody(source: BodyReader, reason?: unknown): void {
  source.cancel(reason).catch(() => {});
}

/**
 * Sends the head that `encoder` has put in `socket.out`, then the pieces of `source`, and ends the
 * message. It gives false as soon as `socket.isDoneSending`, which is how to stop it. It rejects if
 * the source fails or does not fit the head. In both cases the source is cancelled.
 */
export async function sendBody(
  socket: Socket,
  encoder: Encoder,
  source: BodyReader,
  trailers: () => Trailers | PromiseLike<Trailers>,
): Promise<boolean> {
  // Named first: V8 puts a function that is assigned straight to a property in its old generation,
  // where it would keep all that it refers to until a full collection.
  const giveUp = () => cancelBody(source, goneError());
  socket.onDoneSending = giveUp;
  try {
    if (socket.isDoneSending) giveUp();
    else if (encoder.sendsBody) await sendPieces(socket, encoder, source);
    else cancelBody(source);
    if (socket.isDoneSending) return false;
    let fields = trailers();
    if (isThenable(fields)) fields = await fields;
    if (socket.isDoneSending) return false;
    encoder.end(socket.out, fields);
    await socket.flush();
    return !socket.isDoneSending;
  } catch (error) {
    cancelBody(source, error);
    throw error;
  } finally {
    socket.onDoneSending = null;
  }
}

async function sendPieces(socket: Socket, encoder: Encoder, source: BodyReader): Promise<void> {
  const text = new TextPieces();
  let next = source.poll();
  if (isThenable(next) && !await settlesSoon(next)) await socket.flush();
  for (;; next = source.poll()) {
    const piece = isThenable(next) ? await next : next;
    if (socket.isDoneSending) return;
    if (typeof piece !== "string") encoder.data(socket.out, text.end());
    if (piece === null) return;
    const bytes = typeof piece === "string" ? text.encode(piece) : bytesOf(piece);
    if (socket.out.length + bytes.length === 0) await socket.pace.step();
    else await sendBytes(socket, encoder, bytes);
  }
}

async function sendBytes(socket: Socket, encoder: Encoder, bytes: Uint8Array): Promise<void> {
  let at = 0;
  do {
    encoder.data(socket.out, bytes.subarray(at, at += PIECE_SIZE));
    await socket.flush();
  } while (at < bytes.length && !socket.isDoneSending);
}

async function settlesSoon(promise: PromiseLike<unknown>): Promise<boolean> {
  let isSettled = false;
  const note = () => isSettled = true;
  promise.then(note, note);
  for (let waited = 0; waited < MICROTASKS_FOR_FIRST_PIECE && !isSettled; waited++) await null;
  return isSettled;
}

function bytesOf(piece: unknown): Uint8Array {
  const bytes = asBytes(piece);
  if (bytes === undefined) {
    throw new TypeError("A piece of a body must be a Uint8Array or a string");
  }
  return bytes;
}

/** Encodes strings that may have a surrogate pair cut between them. */
class TextPieces {
  #highSurrogate = "";

  encode(piece: string): Uint8Array {
    const text = this.#highSurrogate + piece;
    const isCut = endsInHighSurrogate(text);
    this.#highSurrogate = isCut ? text.slice(-1) : "";
    return encodeText(isCut ? text.slice(0, -1) : text);
  }

  /** U+FFFD, if half of a pair is left over. */
  end(): Uint8Array {
    const rest = this.#highSurrogate;
    this.#highSurrogate = "";
    return rest === "" ? NO_BYTES : encodeText(rest);
  }
}

const utf8 = /* @__PURE__ */ new TextEncoder();

/** Short texts are encoded here, which spares an `ArrayBuffer` for each. */
const scratch = /* @__PURE__ */ new Uint8Array(PIECE_SIZE);
const LONGEST_SHORT_TEXT = PIECE_SIZE / 3;

/** A result of up to `PIECE_SIZE` bytes may last only until the next call. */
export function encodeText(text: string): Uint8Array {
  if (text.length > LONGEST_SHORT_TEXT) return utf8.encode(text);
  return scratch.subarray(0, utf8.encodeInto(text, scratch).written);
}
