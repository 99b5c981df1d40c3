/** The limits that the formats of nested values have in common, and the engine's own. */

export const VALUE_LIMITS: Readonly<Record<"depth" | "token" | "value", number>> = {
  depth: 1024,
  token: 64 * 2 ** 20,
  value: 256 * 2 ** 20,
};

/** No more bytes than this are made into one string. V8's longest is a little under 512 MiB. */
export const LONGEST_TEXT = 2 ** 29 - 64;

/** The most elements that are built into one array. A little above this, V8 aborts on growing it. */
export const MOST_ELEMENTS = 100_000_000;

/** The most keys that are built into one object. A little above this, V8 is very slow to add one. */
export const MOST_KEYS = 8_000_000;
