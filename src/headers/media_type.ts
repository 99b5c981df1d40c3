/** Content-Type (RFC 9110 §8.3). */
import * as grammar from "../../gen/header_values.ts";
import { marks } from "../../gen/runtime.ts";
import { checkKeys } from "../core/options.ts";
import { addOnce, type Builder, caseless, HEAD_TOLD, readMembers } from "./members.ts";
import {
  type FieldValue,
  type HeaderOptions,
  readSettings,
  type StrictHeaderOptions,
} from "./options.ts";
import { recall, remember } from "./recent_media_types.ts";
import { parseWith, type Syntax } from "./syntax.ts";
import { Walker } from "./walker.ts";
import { checkedName, parameter, parametersFrom, type ParametersInit } from "./writing.ts";

/** A media type, such as `text/html; charset=utf-8`. */
export interface MediaType {
  /** What comes before the slash, in lower case. */
  type: string;
  /** What comes after the slash, in lower case. */
  subtype: string;
  /** The parameters by their names in lower case. Values keep their case. */
  parameters: Map<string, string>;
}

/** What {@linkcode formatMediaType} takes. */
export interface MediaTypeInit {
  /** What comes before the slash. */
  readonly type: string;
  /** What comes after the slash. */
  readonly subtype: string;
  /** The parameters, such as `{ charset: "utf-8" }`. */
  readonly parameters?: ParametersInit;
}

const BUILDER: Builder<MediaType> = {
  begin(walker) {
    const slash = walker.marks[grammar.HEAD_SLASH];
    return {
      type: caseless(walker, walker.marks[grammar.HEAD_START], slash),
      subtype: caseless(walker, slash + 1, walker.marks[grammar.HEAD_END]),
      parameters: new Map(),
    };
  },
  addPair: addOnce,
};

const SYNTAX: Syntax<MediaType> = {
  noun: "media type",
  strict: grammar.mediaType,
  loose: grammar.looseMediaType,
  build(walker) {
    const mayBeJoined = walker.machine === grammar.looseMediaType && walker.text.includes(",");
    return mayBeJoined ? lastOfJoined(walker) : readMembers(walker, BUILDER)[0];
  },
};

/** Reads a Content-Type. Throws a `ParseError` if it is not valid. */
export function parseMediaType(value: string, options?: StrictHeaderOptions): MediaType;
/** Gives `undefined` if the field is missing, or if it is read leniently and means nothing. */
export function parseMediaType(value: FieldValue, options?: HeaderOptions): MediaType | undefined;
export function parseMediaType(value: FieldValue, options?: HeaderOptions): MediaType | undefined {
  const settings = readSettings(options), { lenient } = settings;
  if (typeof value !== "string" || settings.lengthLimit !== Infinity) {
    return parseWith(SYNTAX, value, settings);
  }
  const known = recall(value, lenient);
  if (known !== undefined) return known;
  const mediaType = usualMediaType(value) ?? parseWith(SYNTAX, value, settings);
  if (mediaType !== undefined) remember(value, lenient, mediaType);
  return mediaType;
}

/** Writes a Content-Type, quoting as needed. Throws a `TypeError` for what it cannot hold. */
export function formatMediaType(mediaType: MediaTypeInit): string {
  checkKeys("A media type", mediaType, ["type", "subtype", "parameters"]);
  let text = `${checkedName("type", mediaType.type)}/${checkedName("subtype", mediaType.subtype)}`;
  for (const [name, value] of parametersFrom(mediaType.parameters)) text += parameter(name, value);
  return text;
}

function usualMediaType(text: string): MediaType | undefined {
  if (!grammar.isUsualMediaTypeText(text, 0, text.length)) return undefined;
  const slash = marks[grammar.HEAD_SLASH], equals = marks[grammar.NAME_END];
  return {
    type: text.slice(0, slash),
    subtype: text.slice(slash + 1, marks[grammar.HEAD_END]),
    parameters: new Map().set(
      text.slice(marks[grammar.NAME_START], equals),
      text.slice(equals + 1),
    ),
  };
}

/** Of repeated fields browsers take the last, with the charset of an earlier one of its type. */
function lastOfJoined(whole: Walker): MediaType | undefined {
  let last: MediaType | undefined, charset: string | undefined;
  for (const text of splitJoined(whole.text)) {
    const walker = new Walker(grammar.looseMediaType, text);
    const [next] = readMembers(walker, BUILDER);
    if (!walker.isMatch || (last && next.type === "*" && next.subtype === "*")) continue;
    if (next.type !== last?.type || next.subtype !== last.subtype) {
      charset = next.parameters.get("charset");
    } else if (charset !== undefined && !next.parameters.has("charset")) {
      next.parameters.set("charset", charset);
    }
    last = next;
  }
  whole.isMatch = true;
  return last;
}

function splitJoined(text: string): string[] {
  const walker = new Walker(grammar.joinedMediaTypes, text), parts = [];
  let start = 0;
  while (walker.next(HEAD_TOLD) !== 0) {
    // The first field has no comma before it, and one comma may be told twice.
    if (!walker.firedSince(grammar.HEAD_END, start)) continue;
    parts.push(text.slice(start, walker.marks[grammar.HEAD_END]));
    start = walker.marks[grammar.HEAD_END] + 1;
  }
  return [...parts, text.slice(start)];
}
