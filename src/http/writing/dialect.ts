/** What a writer may send: the strict grammar, or that and some quirks of the parsers. */
import * as lines from "../../../gen/http_lines.ts";
import { TARGET_BYTES, VALUE_BYTES } from "../../../gen/http_values.ts";
import type { Machine } from "../../../gen/runtime.ts";
import { quote } from "../../core/error.ts";
import { matchRange } from "../../core/walk.ts";
import { Fields, type FieldsInit } from "../fields.ts";
import { type HttpLenience, type Kind, readSettings, type Settings } from "../parsing/options.ts";
import { dropEmptyLengths, mergeChunked, mergeLengths } from "./framing_fields.ts";
import { rawFields } from "./lines.ts";
import type { Alphabet } from "./send_buffer.ts";

export interface Dialect {
  readonly target: Alphabet;
  readonly value: Alphabet;
  /** The fields to write for those that were given: name, value, name, value… */
  fieldsOf(init: FieldsInit | undefined): readonly string[];
  /** What stands in a start line for a protocol and its version, such as `HTTP/1.1`. */
  nameOf(protocol: string | undefined, version: string): string;
}

export const STRICT: Dialect = {
  target: { bytes: TARGET_BYTES },
  value: { bytes: VALUE_BYTES },
  fieldsOf: rawFields,
  nameOf: (_, version) => httpName(version),
};

export function readDialect(kind: Kind, lenient: boolean | HttpLenience | undefined): Dialect {
  const settings = readSettings(kind, lenient === undefined ? undefined : { lenient });
  let dialect = dialects.get(settings);
  if (dialect === undefined) dialects.set(settings, dialect = dialectOf(kind, settings));
  return dialect;
}

/** A server makes a writer for each connection, all alike: they share one dialect. */
const dialects = /* @__PURE__ */ new WeakMap<Settings, Dialect>();

function dialectOf(kind: Kind, settings: Settings): Dialect {
  const { refused, repeatedLength, conflictingFraming, emptyLength, protocols } = settings;
  const alphabet = (strict: Alphabet, quirk: Quirk): Alphabet => {
    if (!(refused & 1 << quirk.action)) return { bytes: bytesWith(quirk) };
    return { ...strict, switchFor: (byte) => bytesWith(quirk)[byte] ? quirk.name : undefined };
  };
  return {
    target: alphabet(STRICT.target, NON_ASCII_TARGET),
    value: alphabet(STRICT.value, CONTROL_BYTES),
    fieldsOf: repeatedLength || conflictingFraming || emptyLength
      ? (init) => mendedFields(init, settings)
      : rawFields,
    nameOf: (protocol = "HTTP", version) =>
      protocol !== "HTTP" && protocols.includes(protocol)
        ? otherName(kind, protocol, version)
        : httpName(version),
  };
}

function mendedFields(init: FieldsInit | undefined, settings: Settings): readonly string[] {
  const fields = new Fields(init);
  if (settings.emptyLength) dropEmptyLengths(fields);
  if (settings.repeatedLength) mergeLengths(fields);
  if (settings.conflictingFraming) mergeChunked(fields);
  return fields.raw;
}

/** A switch that lets more bytes stand in some place of a line. */
interface Quirk {
  readonly name: keyof HttpLenience;
  readonly action: number;
  readonly machine: Machine;
  readonly lineWith: (char: string) => string;
  bytes?: Uint8Array;
}

const NON_ASCII_TARGET: Quirk = {
  name: "nonAsciiTarget",
  action: lines.QUIRK_NON_ASCII_TARGET,
  machine: lines.requestLine,
  lineWith: (char) => `GET /${char}a HTTP/1.1\r\n`,
};

const CONTROL_BYTES: Quirk = {
  name: "controlBytes",
  action: lines.QUIRK_CONTROL_BYTE,
  machine: lines.fieldLine,
  lineWith: (char) => `a:a${char}a\r\n`,
};

/** Asks the grammar about each byte, once. */
function bytesWith(quirk: Quirk): Uint8Array {
  return quirk.bytes ??= Uint8Array.from(
    { length: 256 },
    (_, byte) => +isLine(quirk.machine, quirk.lineWith(String.fromCharCode(byte)), quirk.action),
  );
}

function isLine(machine: Machine, text: string, quirk: number): boolean {
  // As UTF-8, so that a character over 0x7F gives only bytes over 0x7F.
  const bytes = new TextEncoder().encode(text);
  return matchRange(machine, bytes, 0, bytes.length, lines.QUIRKS & ~(1 << quirk));
}

function httpName(version: string): string {
  if (version === "1.1") return "HTTP/1.1";
  if (version === "1.0") return "HTTP/1.0";
  throw new RangeError(`The version to write must be "1.1" or "1.0", not ${describe(version)}`);
}

function otherName(kind: Kind, protocol: string, version: string): string {
  // ICY's status line has no version, and a transcript's is part of its name, as in "HTTP/2".
  if (version === "" && (kind === "response" || protocol.includes("/"))) return protocol;
  const name = `${protocol}/${version}`;
  if (isLine(lines.requestLine, `GET / ${name}\r\n`, lines.QUIRK_PROTOCOL)) return name;
  throw new RangeError(`The version to write must be like "1.0", not ${describe(version)}`);
}

function describe(version: unknown): string {
  return typeof version === "number" ? `the number ${version}` : quote(`${version}`);
}
