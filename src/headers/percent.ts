/** Text as percent-encoded UTF-8, for extended parameters and for display strings. */
import { quote } from "../core/error.ts";
import { replaceEach, TextBuilder } from "../core/text_builder.ts";

/** Undoes the escapes of `text`, which a grammar has checked. Each gives one Latin-1 character. */
export function unescapeBytes(text: string): string {
  return replaceEach(text, /%../g, (escape) => String.fromCharCode(parseInt(escape.slice(1), 16)));
}

/** Reads Latin-1 text as the UTF-8 that its bytes are; `undefined` if they are not. */
export function asUtf8(bytes: string): string | undefined {
  if (/[^\0-\xff]/.test(bytes)) return undefined;
  try {
    return decodeURIComponent(
      replaceEach(bytes, /[%\x80-\xff]/g, (char) => escapeOf(char.charCodeAt(0))),
    );
  } catch {
    return undefined;
  }
}

/** Encodes each byte that is not in the class `plain`. */
export function escapeUtf8(text: string, plain: Uint8Array, escape = escapeOf): string {
  if (/\p{Surrogate}/u.test(text)) {
    throw new TypeError(`${quote(text)} has a lone surrogate, which UTF-8 cannot encode`);
  }
  const escaped = new TextBuilder();
  for (const byte of new TextEncoder().encode(text)) {
    escaped.add(plain[byte] ? String.fromCharCode(byte) : escape(byte));
  }
  return escaped.text;
}

export function lowerCaseEscapeOf(byte: number): string {
  return `%${byte.toString(16).padStart(2, "0")}`;
}

function escapeOf(byte: number): string {
  return lowerCaseEscapeOf(byte).toUpperCase();
}
