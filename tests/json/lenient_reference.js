/**
 * What the manual says of `lenient` and `embedded`, as a plain reader that shares nothing with the
 * library. Input is text of one code unit per byte.
 */
import { bytesOf } from "../support/cuts.js";

export const SWITCH_NAMES = [
  "comments",
  "trailingCommas",
  "nonFinite",
  "controlBytes",
  "badEscapes",
  "recordSeparators",
];

/** Keeps a number's text, and tells it from a string. */
export const tagged = (text) => `#${text}`;

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

const SPACES = /[ \t\r\n]*/y;
const SPACES_AND_COMMENTS = /(?:[ \t\r\n]|\/\/[^\r\n]*|\/\*[^]*?\*\/)*/y;
const STRING = /"(?:[^"\\]|\\[^])*"/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/g;
const WORD = /[0-9A-Za-z+.-]+/y;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const LITERALS = new Map([["true", true], ["false", false], ["null", null]]);

const REFUSED = Symbol("refused");

class Reader {
  at = 0;

  constructor(text, on) {
    this.text = text;
    this.on = on;
  }

  match(pattern) {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  peek() {
    this.match(this.on.comments ? SPACES_AND_COMMENTS : SPACES);
    return this.text[this.at];
  }

  take(char) {
    return this.peek() === char && ++this.at > 0;
  }

  value() {
    if (this.peek() === '"') return this.string();
    if (this.take("[")) return this.list("]", () => this.value());
    if (this.take("{")) return Object.fromEntries(this.list("}", () => this.member()));
    const word = this.match(WORD) ?? "";
    require(this.text[this.at] !== "\x1e");
    if (LITERALS.has(word)) return LITERALS.get(word);
    require(NUMBER.test(word) || this.on.nonFinite && /^(NaN|-?Infinity)$/.test(word));
    return tagged(word);
  }

  list(closer, item) {
    const items = [];
    if (this.take(closer)) return items;
    for (;;) {
      items.push(item());
      if (this.take(closer)) return items;
      require(this.take(","));
      if (this.on.trailingCommas && this.take(closer)) return items;
    }
  }

  member() {
    this.peek();
    const key = this.string();
    require(this.take(":"));
    return [key, this.value()];
  }

  string() {
    const written = this.match(STRING);
    require(written);
    require(this.on.controlBytes || !/[^ -\xff]/.test(written));
    require(this.on.badEscapes || !written.replace(ESCAPE, "").includes("\\"));
    return decode(written.slice(1, -1)).replace(ESCAPE, (escape) => JSON.parse(`"${escape}"`));
  }

  /** Moves to the bracket that begins an embedded value. */
  findValue() {
    const { text } = this;
    for (let at = 0, opensLine = true; at < text.length; at++) {
      if (text.startsWith("<think>", at)) {
        at = text.indexOf("</think>", at) + "</think".length;
        require(at > "</think".length);
        opensLine = true;
      } else if (this.opensAt(at, opensLine)) return this.at = at;
      else opensLine = text[at] === "\n" || opensLine && " \t\r".includes(text[at]);
    }
    throw REFUSED;
  }

  opensAt(at, opensLine) {
    const bracket = this.text[at];
    if (bracket !== "{" && bracket !== "[") return false;
    this.at = at + 1;
    this.peek();
    if (bracket === "{") return opensLine || this.match(/["}]/y);
    if (this.match(/["[{]/y)) return true;
    if (!opensLine) return false;
    if (this.match(/[-\d\]]/y)) return true;
    return /^(true|false|null|NaN|Infinity)$/.test(this.match(WORD)) &&
      this.at < this.text.length && this.text[this.at] !== "\x1e";
  }

  sequence() {
    const values = [];
    for (let isInRecords = false;;) {
      while (this.on.recordSeparators && this.take("\x1e")) isInRecords = true;
      const first = this.peek();
      if (first === undefined) return values;
      values.push(this.value());
      require(!isInRecords || '"[{'.includes(first) || this.at < this.text.length);
      if (this.on.trailingCommas) this.take(",");
    }
  }
}

function require(condition) {
  if (!condition) throw REFUSED;
}

function decode(text) {
  if (!/[\x80-\xff]/.test(text)) return text;
  try {
    return utf8.decode(bytesOf(text));
  } catch {
    throw REFUSED;
  }
}

/** The documents of `text`, with `tagged` numbers, or `null` if it is refused. */
export function referenceValues(text, { lenient = {}, embedded, sequence }) {
  const on = lenient === true ? Object.fromEntries(SWITCH_NAMES.map((n) => [n, true])) : lenient;
  const reader = new Reader(text.replace(/^\xef\xbb\xbf/, ""), on);
  try {
    if (sequence) return reader.sequence();
    if (embedded) reader.findValue();
    const value = reader.value();
    require(embedded || reader.peek() === undefined);
    return [value];
  } catch (error) {
    if (error !== REFUSED) throw error;
    return null;
  }
}
