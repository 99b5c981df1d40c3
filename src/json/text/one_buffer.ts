/**
 * Reads a long byte stream into one buffer again and again. Otherwise each chunk is a new buffer,
 * and while a reader skips, it allocates so little that some 70 MB of them wait to be collected.
 */
import type { TextSource } from "../../core/source.ts";

/** A stream is read in the usual way for so many bytes, which spares a short one a copy. */
const LONG = 8 * 2 ** 20;
const BUFFER_BYTES = 64 * 1024;

/** Stands in for `source`, if that is a web stream on Deno, where files are byte streams. */
export function throughOneBuffer(source: TextSource): TextSource {
  if (!("Deno" in globalThis && source instanceof ReadableStream)) return source;
  return { getReader: () => readerOf(source) } as unknown as TextSource;
}

function readerOf(stream: ReadableStream) {
  let reader: ReadableStreamDefaultReader | ReadableStreamBYOBReader = stream.getReader();
  let untilLong = LONG, buffer: ArrayBuffer | undefined, isClosed = false;

  function changeReader(): void {
    untilLong = Infinity;
    reader.releaseLock();
    try {
      reader = stream.getReader({ mode: "byob" });
    } catch {
      // It is no byte stream.
      reader = stream.getReader();
      return;
    }
    buffer = new ArrayBuffer(BUFFER_BYTES);
    // A source that closes without answering a read leaves it pending. To unlock rejects it.
    reader.closed.then(() => (isClosed = true, reader.releaseLock()), () => {});
  }

  async function read(): Promise<{ done: boolean; value?: unknown }> {
    if (untilLong <= 0) changeReader();
    try {
      // Only the reader for byte streams takes an argument, and only then is there a buffer.
      const result = await reader.read((buffer && new Uint8Array(buffer))!);
      untilLong -= result.value?.byteLength ?? 0;
      // A read takes the buffer away, and gives its memory back in another.
      buffer &&= result.value?.buffer;
      return result;
    } catch (error) {
      if (isClosed) return { done: true };
      throw error;
    }
  }

  return {
    read,
    cancel: (reason: unknown) => reader.cancel(reason),
    releaseLock: () => reader.releaseLock(),
  };
}
