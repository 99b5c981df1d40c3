/** The property that every streaming parser shares. */
import { trace } from "../support/cuts.js";

/** Much quicker than a deep comparison, which matters at millions of inputs. */
export function assertSame(actual, expected, what) {
  const [a, b] = [actual, expected].map((value) => JSON.stringify(value));
  if (a !== b) throw new Error(`${what}:\n  ${a}\n  ${b}`);
}

/**
 * The real parser on the whole input, the real one on pieces and the plain tables on pieces give
 * the same trace, which is returned. `make(library)` makes a parser.
 */
export function traceAllWays(bytes, random, libraries, make, read) {
  const [real, plain] = libraries;
  const cut = () => random.pieces(bytes, 1, random.pick([1, 3, 20, 200]));
  const whole = trace(make(real), [bytes], read);
  const early = random.chance(0.2);
  assertSame(trace(make(real), cut(), read, { early }), whole, "cutting changed the result");
  assertSame(trace(make(plain), cut(), read), whole, "the plain tables differ");
  return whole;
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
