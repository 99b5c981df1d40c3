/** Stands in for src/core/value_limits.ts, so that a test need not build a hundred million values. */
export * from "../../src/core/value_limits.ts?real";

// As with the real ones, so many keys take less text than the elements, and more than a window.
export const MOST_ELEMENTS = 80_000;
export const MOST_KEYS = 30_000;
