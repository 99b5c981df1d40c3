/** A short look at a streamed body before its head is written. */
import { isBytes } from "../core/bytes.ts";
import { chunkReader, type TextSource } from "../core/source.ts";
import { cancelBody } from "../sockets/outgoing.ts";
import { PIECE_SIZE } from "../sockets/socket.ts";

type Piece = Uint8Array | string;

/** How long a head waits, to learn what becomes of the request's body. */
export const PATIENCE_MS = 50;
const MOST_PIECES = 64;

/**
 * Reads `body` for as long as `goesOn()`, and within `PATIENCE_MS` and `PIECE_SIZE` bytes. `pieces`
 * then gives all of the body from its start, and any failure in its place.
 */
export async function preview(
  body: TextSource,
  goesOn: () => boolean,
): Promise<{ pieces: AsyncIterable<Piece>; hasEnded: boolean }> {
  const source = chunkReader(body), reads: Promise<Piece | null>[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined, piece: Piece | null | void, size = 0;
  const tooLate = new Promise<void>((resolve) => timer = setTimeout(resolve, PATIENCE_MS));
  do {
    // A source may reuse its buffer for the next piece.
    const read = source.read().then((piece) => isBytes(piece) ? new Uint8Array(piece) : piece);
    reads.push(read);
    piece = await Promise.race([read.catch(() => null), tooLate]);
    size += (piece as Piece | undefined)?.length ?? 0;
  } while ((piece ?? null) !== null && size < PIECE_SIZE && reads.length < MOST_PIECES && goesOn());
  clearTimeout(timer);

  const iterator: AsyncIterator<Piece> = {
    async next() {
      const value = await (reads.shift() ?? source.read());
      return value === null ? { done: true, value } : { done: false, value };
    },
    return() {
      cancelBody(source);
      return Promise.resolve({ done: true, value: null });
    },
  };
  return { pieces: { [Symbol.asyncIterator]: () => iterator }, hasEnded: piece === null };
}
