/** The limits that the formats of nested values have in common, and the engine's own. */

export const VALUE_LIMITS: Readonly<Record<"depth" | "token" | "value", number>> = {
  depth: 1024,
  token: 64 * 2 ** 20,
  value: 256 * 2 ** 20,
};

/** No more bytes than this are made into one string. V8's longest is a little under 512 MiB. */
export const LONGEST_TEXT = 2 ** 29 - 64;
