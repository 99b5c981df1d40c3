/** A connection that has left HTTP, as a pair of streams. */
import { checkBytes } from "../core/bytes.ts";
import { byteStream, endStream } from "./byte_stream.ts";
import { goneError } from "./runtime.ts";
import { PIECE_SIZE, type Socket } from "./socket.ts";

/** A connection that has left HTTP. */
export interface Tunnel {
  /** What the peer sends. */
  readonly readable: ReadableStream<Uint8Array<ArrayBuffer>>;
  /** What the peer is sent. Closing it leaves the other direction open. */
  readonly writable: WritableStream<Uint8Array>;
}

/** `onOver` is called once neither direction can carry more. It may be called again. */
export function openTunnel(socket: Socket, onOver: () => void = () => socket.close()): Tunnel {
  const unread = socket.parser.unread();
  // Not `slice`, which does not copy a Node `Buffer`.
  const pieces = unread.length > 0 ? [new Uint8Array(unread)] : [];
  let isCancelled = false, isOutputClosed = false;
  socket.setReadDeadline(0);
  socket.divert((bytes) => void (bytes.length > 0 && pieces.push(new Uint8Array(bytes))));

  function checkOver(): void {
    if (socket.isClosed || isOutputClosed && (socket.hasEnded || isCancelled)) onOver();
  }

  /** Stays one piece ahead of the reader, so that the end is seen even if nobody reads. */
  async function readAhead(): Promise<void> {
    while (pieces.length === 0 && !socket.hasEnded && !isCancelled) await socket.wait();
    checkOver();
  }

  const readable = byteStream({
    start: () => void readAhead(),
    async pull(controller): Promise<void> {
      await readAhead();
      if (isCancelled) return;
      if (pieces.length > 0) controller.enqueue(pieces.shift()!);
      else if (socket.wasCut) controller.error(goneError());
      else endStream(controller);
      readAhead();
    },
    cancel(): void {
      isCancelled = true;
      checkOver();
    },
  });

  const writable = new WritableStream<Uint8Array>({
    start(controller): void {
      // `abort()` waits for a write that is under way, which the peer may never take.
      controller.signal?.addEventListener("abort", () => socket.close());
    },
    async write(bytes): Promise<void> {
      checkBytes("What is written to a tunnel", bytes);
      if (bytes.length === 0) await socket.pace.step();
      for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
        if (socket.isDoneSending) throw goneError();
        socket.out.append(bytes.subarray(at, at + PIECE_SIZE));
        await socket.flush();
      }
      if (socket.isClosed || socket.failure !== undefined) throw goneError();
    },
    async close(): Promise<void> {
      await socket.closeWrite();
      isOutputClosed = true;
      checkOver();
    },
    abort: () => socket.close(),
  });
  return { readable, writable };
}
