/**
 * Finds out whether a `Response` whose internals are hidden, as on Node, was made of text or bytes.
 * Its stream then gives one piece and ends, with no wait for anything outside the process.
 */
import { isBytes } from "../../core/bytes.ts";
import { builtin, hasBuiltins } from "../../sockets/builtins.ts";

type Read = Promise<ReadableStreamReadResult<Uint8Array>>;

/** The whole body if it is at hand, and else a stream of all of it. */
export function peekAtBody(
  stream: ReadableStream<Uint8Array>,
): Promise<Uint8Array | ReadableStream<Uint8Array>> {
  const reader = stream.getReader(), reads = [reader.read()];
  return new Promise((resolve) => {
    let isDecided = false;
    const decide = (whole?: Uint8Array): void => {
      if (!isDecided) resolve(whole ?? resumed(reader, reads));
      isDecided = true;
    };
    const giveUp = (): void => decide();
    if (hasBuiltins()) builtin("node:timers").setImmediate(giveUp);
    else setTimeout(giveUp);

    reads[0].then(({ done, value }) => {
      if (done) return decide(new Uint8Array(0));
      if (isDecided || !isBytes(value)) return giveUp();
      // A source may reuse its buffer for the next piece.
      const first = new Uint8Array(value), second = reader.read();
      reads.splice(0, 1, Promise.resolve({ done, value: first }), second);
      second.then(({ done }) => decide(done ? first : undefined), giveUp);
    }, giveUp);
  });
}

/** The stream of `reader`, beginning with the `reads` that have been made of it. */
function resumed(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  reads: Read[],
): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(controller): Promise<void> {
      const { done, value } = await (reads.shift() ?? reader.read());
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: (reason) => reader.cancel(reason),
  }, { highWaterMark: 0 });
}
