/** A connection that has left HTTP, as a pair of streams. */
import { checkBytes } from "../core/bytes.ts";
import { byteStream, endStream } from "./byte_stream.ts";
import { goneError } from "./runtime.ts";
import { PIECE_SIZE, type Socket } from "./socket.ts";

/** A connection that has left HTTP. */
export interface Tunnel {
  /** What the client sends. */
  readonly readable: ReadableStream<Uint8Array<ArrayBuffer>>;
  /** What the client is sent. Closing it leaves the other direction open. */
  readonly writable: WritableStream<Uint8Array>;
}

export function openTunnel(socket: Socket): Tunnel {
  const unread = socket.parser.unread();
  // Not `slice`, which does not copy a Node `Buffer`.
  const pieces = unread.length > 0 ? [new Uint8Array(unread)] : [];
  socket.setReadDeadline(0);
  socket.divert((bytes) => pieces.push(new Uint8Array(bytes)));

  let isCancelled = false;
  const readable = byteStream({
    async pull(controller): Promise<void> {
      while (pieces.length === 0 && !socket.hasEnded && !isCancelled) await socket.wait();
      if (isCancelled) return;
      if (pieces.length > 0) controller.enqueue(pieces.shift()!);
      else if (socket.isClosed) controller.error(goneError());
      else endStream(controller);
    },
    cancel: () => void (isCancelled = true),
  });

  const writable = new WritableStream<Uint8Array>({
    async write(bytes): Promise<void> {
      checkBytes("What is written to a tunnel", bytes);
      for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
        if (socket.isDoneSending) throw goneError();
        socket.out.append(bytes.subarray(at, at + PIECE_SIZE));
        await socket.flush();
      }
      if (socket.isClosed) throw goneError();
    },
    close: () => socket.closeWrite(),
    abort: () => socket.close(),
  });
  return { readable, writable };
}
