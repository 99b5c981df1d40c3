/** Deno keeps the state of its fetch types under symbols, which it does not document. */

export type Internals = Record<symbol, unknown>;

/** The symbols of `sample` that have these descriptions. One that is missing is a key to nothing. */
export function symbolsOf(sample: object, ...descriptions: string[]): symbol[] {
  const own = Object.getOwnPropertySymbols(sample);
  return descriptions.map((wanted) => own.find((key) => key.description === wanted) ?? Symbol());
}
