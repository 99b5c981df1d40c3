/** A stream that reads only on demand, and that takes BYOB readers as Deno's own do. */

export type Piece = Uint8Array<ArrayBuffer>;

/** `enqueue()` takes the buffer of a piece away, so each needs one of its own. */
export function byteStream(source: Omit<UnderlyingByteSource, "type">): ReadableStream<Piece> {
  return new ReadableStream({ ...source, type: "bytes" }) as ReadableStream<Piece>;
}

export function emptyStream(): ReadableStream<Piece> {
  return byteStream({ start: endStream });
}

/** Stands for bytes that someone has taken in another way. */
export function spentStream(): ReadableStream<Piece> {
  const stream = emptyStream();
  stream.getReader().read();
  return stream;
}

export function endStream(controller: ReadableByteStreamController): void {
  try {
    controller.close();
    controller.byobRequest?.respond(0);
  } catch {
    // The bytes end within an element of the reader's array, and its read has been told.
  }
}
