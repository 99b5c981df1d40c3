/** Cuts JSON Lines anew, since the kernel reads only the lines that lie whole in a chunk. */
import { GrowableBuffer } from "../core/growable_buffer.ts";
import { LINE_FEED } from "../json/tokens/bytes.ts";

/** The same bytes, in chunks that end where a line does, unless a line is longer than a chunk. */
export async function* inWholeLines(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const cutLine = new GrowableBuffer();
  for await (const chunk of chunks) {
    let end = chunk.lastIndexOf(LINE_FEED) + 1;
    if (end === 0) {
      yield cutLine.take();
      yield chunk;
      continue;
    }
    // In UTF-16 a NUL may complete the line feed, and a live source's line must not wait for it.
    if (chunk[end] === 0) end++;
    const start = chunk.indexOf(LINE_FEED) + 1;
    cutLine.append(chunk, 0, start);
    yield cutLine.bytes.subarray(0, cutLine.length);
    yield chunk.subarray(start, end);
    cutLine.length = 0;
    cutLine.append(chunk, end);
  }
  yield cutLine.take();
}
