/** The property that every streaming parser shares. */
import { trace } from "../support/cuts.js";
import { rival, withKernels, withWindows } from "../support/kernels.js";

/** Like `JSON.stringify`, but takes bigints. */
export function stringify(value) {
  try {
    return JSON.stringify(value);
  } catch {
    return JSON.stringify(value, (_, part) => typeof part === "bigint" ? `${part}n` : part);
  }
}

/** Much quicker than a deep comparison, which matters at millions of inputs. */
export function assertSame(actual, expected, what) {
  const [a, b] = [actual, expected].map(stringify);
  if (a !== b) throw new Error(`${what}:\n  ${a}\n  ${b}`);
}

/**
 * These give the same trace, which is returned: the real parser on the whole input, on pieces, and
 * under some strain on its kernel; and the plain tables on pieces. `make(library)` makes a parser.
 */
export function traceAllWays(bytes, random, libraries, make, read) {
  const [real, plain] = libraries;
  const cut = () => random.pieces(bytes, 1, random.pick([1, 3, 20, 200]));
  const whole = trace(make(real), [bytes], read);
  const early = random.chance(0.2);
  assertSame(trace(make(real), cut(), read, { early }), whole, "cutting changed the result");
  const chunks = random.chance(0.5) ? [bytes] : cut();
  const again = (reader = read) => trace(make(real), chunks, reader);
  const [strain, run] = random.pick([
    ["turning the kernel off", () => withKernels(false, again)],
    ["a window's edge", () => withWindows(random.int(1, 80), again)],
    [
      "taking turns",
      () =>
        again(takingTurns(read, rival(make(real), bytes.subarray(random.pick([0, 0, 1]))), random)),
    ],
  ]);
  assertSame(run(), whole, `${strain} changed the result`);
  assertSame(trace(make(plain), cut(), read), whole, "the plain tables differ");
  return whole;
}

/** Lets another parser run before some tokens are read. */
function takingTurns(read, takeTurn, random) {
  return (token, parser) => {
    while (random.chance(0.5)) takeTurn();
    return read(token, parser);
  };
}

/** What `run` returns, or that it refuses. Only a ParseError is a refusal, unless from a `peer`. */
export function outcomeOf(run, { peer = false, detailed = false } = {}) {
  try {
    return { isRefused: false, value: run() };
  } catch (error) {
    if (!peer && error.name !== "ParseError") throw error;
    return { isRefused: true, ...detailed && { code: error.code, offset: error.offset } };
  }
}
