/**
 * Runs the engine under a zstd stream of `node:zlib` directly, as that module's own `*Sync`
 * functions do. The stream will not do. Some runtimes end it after a write's first frame, and a write
 * for each frame costs a trip to another thread. And once its output buffer has filled, Deno's goes on
 * in a bare `nextTick`, where bad data ends the process.
 */
import type { Decompressor } from "./decompressor.ts";
import { CHUNK_SIZE, nodeZlib } from "./node_zlib.ts";

const NO_FLUSH = 0;

/** `undefined` if the runtime has no such engine. */
export function openZstdEngine(): Decompressor | undefined {
  const stream = nodeZlib()?.createZstdDecompress?.({ chunkSize: 64 });
  if (stream === undefined) return undefined;
  const { _handle: engine, _writeState: left } = stream;
  if (engine?.writeSync === undefined || left === undefined) return void stream.destroy();
  // Deno throws for bad data. The others destroy the stream, which then emits the error.
  stream.on("error", () => {});
  let output: Uint8Array | undefined;

  function* write(bytes: Uint8Array): Generator<Uint8Array, number> {
    output ??= new Uint8Array(CHUNK_SIZE);
    let used = 0, written = 0;
    try {
      for (let isStuck = false; !isStuck;) {
        const unused = bytes.length - used, room = CHUNK_SIZE - written;
        engine!.writeSync!(NO_FLUSH, bytes, used, unused, output, written, room);
        if (stream!.destroyed) throw new Error("Bad zstd data");
        const [roomLeft, stillUnused] = left!;
        written = CHUNK_SIZE - roomLeft;
        used = bytes.length - stillUnused;
        isStuck = roomLeft === room && stillUnused === unused;
        if (roomLeft > 0) continue;
        written = 0;
        yield output;
      }
      return used;
    } finally {
      // What came before bad data is given before the error.
      if (written > 0) yield output.subarray(0, written);
    }
  }

  return {
    write,
    *end(): Generator<never, void> {},
    close: () => stream.destroy(),
    takesManyFrames: true,
  };
}
