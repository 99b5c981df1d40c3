/** Joins a stream's pieces as they come. A list of tiny ones would cost far more than their bytes. */
import { GrowableBuffer } from "../core/growable_buffer.ts";

/** Leaves the stream locked, as `Request.bytes()` does. */
export async function gatherStream(
  stream: ReadableStream<Uint8Array> | null,
): Promise<Uint8Array<ArrayBuffer>> {
  const whole = new GrowableBuffer(), reader = stream?.getReader();
  for (let piece; (piece = (await reader?.read())?.value) !== undefined;) whole.append(piece);
  return whole.take();
}
