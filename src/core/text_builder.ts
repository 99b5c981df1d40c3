/** Builds long strings from many small pieces, in memory that follows their length. */

/** `a + b` makes a node of 32 bytes that points to both, so this many are copied into one piece. */
const BATCH = 1024;

export class TextBuilder {
  #text = "";
  #count = 0;
  /** Pieces after the first batch. Only `join` copies them on every engine, but `+` is quicker. */
  #recent: string[] | null = null;

  add(piece: string): void {
    if (this.#count++ < BATCH) this.#text += piece;
    else if ((this.#recent ??= []).push(piece) === BATCH) {
      this.#text = this.text;
      this.#recent = null;
    }
  }

  get text(): string {
    return this.#recent === null ? this.#text : this.#text + this.#recent.join("");
  }
}

/**
 * Like `text.replace`, which first lists every match and so takes some 40 bytes for each. `pattern`
 * must be global, and must not match empty text.
 */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replace: (match: string) => string,
): string {
  let match = pattern.exec(text), copied = 0;
  if (match === null) return text;
  const result = new TextBuilder();
  for (; match !== null; match = pattern.exec(text)) {
    result.add(text.slice(copied, match.index) + replace(match[0]));
    copied = pattern.lastIndex;
  }
  return result.text + text.slice(copied);
}

/** `toLowerCase` alone would rewrite other letters too, and corrupt bytes that stand for UTF-8. */
export function asciiLowerCase(text: string): string {
  return replaceEach(text, /[A-Z]+/g, (capitals) => capitals.toLowerCase());
}
