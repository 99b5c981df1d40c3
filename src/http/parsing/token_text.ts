/** Makes strings of the driver's current token. */
import * as values from "../../../gen/http_values.ts";
import { marks } from "../../../gen/runtime.ts";
import { tokenText } from "../../core/input.ts";
import { fired, matchPrefix, stoppedAt } from "../../core/walk.ts";
import { Fact, NO_VERSION, type State } from "./state.ts";

/** A field's name, or a request's method. */
export function nameText({ input, nameEnd }: State): string {
  return tokenText(input, input.from, nameEnd);
}

/** A field's value, a request's target or a response's reason. */
export function valueText({ input, valueStart, valueEnd, facts }: State): string {
  const text = tokenText(input, valueStart, valueEnd);
  return facts & Fact.hasFolds ? text.split("\n").map(trimBlanks).join(" ") : text;
}

/** `String.prototype.trim` would also take 0xA0 and some control bytes. */
function trimBlanks(text: string): string {
  let start = 0, end = text.length;
  while (start < end && values.BLANK_BYTES[text.charCodeAt(start)] !== 0) start++;
  while (end > start && values.BLANK_BYTES[text.charCodeAt(end - 1)] !== 0) end--;
  return text.slice(start, end);
}

export function versionText({ version }: State): string {
  if (version === 11) return "1.1";
  return version === NO_VERSION ? "" : `${Math.floor(version / 10)}.${version % 10}`;
}

export function chunkExtensions({ input, nameEnd }: State): [string, string | undefined][] {
  const extensions: [string, string | undefined][] = [];
  for (let at = nameEnd; matchPrefix(values.chunkExtension, input.bytes, at, input.to);) {
    const name = tokenText(
      input,
      marks[values.EXTENSION_NAME_START],
      marks[values.EXTENSION_NAME_END],
    );
    const value = fired(values.EXTENSION_VALUE_START)
      ? unquote(
        tokenText(input, marks[values.EXTENSION_VALUE_START], marks[values.EXTENSION_VALUE_END]),
      )
      : undefined;
    extensions.push([name, value]);
    at = stoppedAt();
  }
  return extensions;
}

function unquote(value: string): string {
  return value.startsWith('"') ? value.slice(1, -1).replace(/\\(.)/gs, "$1") : value;
}
