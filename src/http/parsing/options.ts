/** The limits and lenient switches of the HTTP parsers. */
import * as lines from "../../../gen/http_lines.ts";
import { protocolName } from "../../../gen/http_values.ts";
import { quote } from "../../core/error.ts";
import { checkKeys, readLimits } from "../../core/options.ts";
import { type SwitchRule, SwitchTable } from "../../core/switches.ts";
import { LONGEST_TEXT } from "../../core/value_limits.ts";
import { matchRange } from "../../core/walk.ts";

/** Sizes are in bytes. `Infinity` lifts a limit. */
export interface HttpLimits {
  /** The start line, the fields and any blank lines before; trailers get as much again. 112 KiB. */
  readonly head?: number;
  /** How many fields a head may have; trailers get as many again. 2,000. */
  readonly fields?: number;
  /** A request's target. 32 KiB. */
  readonly target?: number;
  /** The line before a chunk, with its extensions and CRLF. 16 KiB. */
  readonly chunkLine?: number;
  /** The declared size of one chunk. 2^53 - 1. */
  readonly chunk?: number;
  /** A body, declared or summed. 2^53 - 1. */
  readonly body?: number;
}

/** Each switch accepts one quirk. One that is for the other kind of message has no effect. */
export interface HttpLenience {
  /** LF alone ending a start line or a field (RFC 9112 §2.2). */
  readonly bareLf?: boolean;
  /** Control bytes in values, except NUL, CR and LF (RFC 9110 §5.5). */
  readonly controlBytes?: boolean;
  /** The same Content-Length twice, or as a list (RFC 9110 §8.6). */
  readonly repeatedLength?: boolean;
  /** Spaces or tabs at the end of a chunk's line (RFC 9112 §7.1). */
  readonly chunkPadding?: boolean;
  /** Requests: a value folded over several lines (RFC 9112 §5.2). Responses may always fold. */
  readonly foldedFields?: boolean;
  /** Requests: bytes over 0x7F in the target (RFC 9112 §3.2). */
  readonly nonAsciiTarget?: boolean;
  /** Responses: `Name : value` (RFC 9112 §5.1). */
  readonly spaceBeforeColon?: boolean;
  /** Responses: lines that are no field. They are skipped, and end keep-alive (RFC 9112 §2.2). */
  readonly junkLines?: boolean;
  /** Responses: a length with a coding, or chunked twice. Ends keep-alive (RFC 9112 §6.1, §6.3). */
  readonly conflictingFraming?: boolean;
  /** Responses: `HTTP/1.1 200OK` (RFC 9112 §4). */
  readonly noSpaceAfterStatus?: boolean;
  /** Responses: Transfer-Encoding in HTTP/1.0. Ends keep-alive (RFC 9112 §6.1). */
  readonly chunkedInHttp10?: boolean;
  /** Responses: LF alone ending any line of a chunked body (RFC 9112 §7.1). */
  readonly bareLfInChunks?: boolean;
  /** Responses: a Content-Length with no value is ignored. Ends keep-alive (RFC 9110 §8.6). */
  readonly emptyLength?: boolean;
  /** Requests: `GET /path` with no version or fields (RFC 1945 §4.1). */
  readonly http09?: boolean;
  /** Names that may stand in place of `HTTP`, such as `RTSP` or `ICY` (RFC 9112 §2.3). */
  readonly protocols?: readonly string[];
  /**
   * HTTP/2 and HTTP/3 messages as tools print them, such as `HTTP/2 200` (RFC 9112 §2.3).
   * `protocol` is then all of `"HTTP/2"`, and `version` is empty.
   */
  readonly transcripts?: boolean;
}

/** Options for reading HTTP/1. */
export interface HttpOptions {
  /** Overrides for the default limits. */
  readonly limits?: HttpLimits;
  /** The quirks to accept. `true` is the first nine switches, from `bareLf` to `conflictingFraming`. */
  readonly lenient?: boolean | HttpLenience;
}

export type Kind = "request" | "response";

export type Switch = keyof HttpLenience;

/** Options in the form that the driver uses. */
export interface Settings extends Required<HttpLimits> {
  readonly isRequest: boolean;
  /** `chunk`, or less if that is no small integer. */
  readonly smallChunk: number;
  /** The grammar's quirk actions that may not fire. */
  readonly refused: number;
  /** Those of them that no switch allows in this kind of message. */
  readonly alwaysRefused: number;
  readonly repeatedLength: boolean;
  readonly conflictingFraming: boolean;
  readonly chunkedInHttp10: boolean;
  readonly emptyLength: boolean;
  readonly protocols: readonly string[];
}

export const DEFAULT_LIMITS: Required<HttpLimits> = {
  head: 112 * 1024,
  fields: 2000,
  target: 32 * 1024,
  chunkLine: 16 * 1024,
  chunk: Number.MAX_SAFE_INTEGER,
  body: Number.MAX_SAFE_INTEGER,
};

/** A switch that has no quirks bears on framing, and is a member of `Settings`. */
const SWITCHES: Readonly<Record<Switch, SwitchRule & { only?: Kind }>> = {
  bareLf: { isCommon: true, quirks: [lines.QUIRK_BARE_LF] },
  controlBytes: { isCommon: true, quirks: [lines.QUIRK_CONTROL_BYTE] },
  repeatedLength: { isCommon: true },
  chunkPadding: { isCommon: true, quirks: [lines.QUIRK_CHUNK_PADDING] },
  foldedFields: { isCommon: true, only: "request", quirks: [lines.QUIRK_FOLD] },
  nonAsciiTarget: { isCommon: true, only: "request", quirks: [lines.QUIRK_NON_ASCII_TARGET] },
  spaceBeforeColon: {
    isCommon: true,
    only: "response",
    quirks: [lines.QUIRK_SPACE_BEFORE_COLON, lines.QUIRK_NAME_GAP],
  },
  junkLines: {
    isCommon: true,
    only: "response",
    quirks: [lines.QUIRK_JUNK_LINE, lines.QUIRK_NAME_GAP],
  },
  conflictingFraming: { isCommon: true, only: "response" },
  noSpaceAfterStatus: { only: "response", quirks: [lines.QUIRK_JOINED_REASON] },
  chunkedInHttp10: { only: "response" },
  bareLfInChunks: { only: "response", quirks: [lines.QUIRK_CHUNK_LF] },
  emptyLength: { only: "response" },
  http09: { only: "request", quirks: [lines.QUIRK_HTTP09] },
  protocols: { quirks: [lines.QUIRK_PROTOCOL], read: listsProtocols },
  transcripts: { quirks: [lines.QUIRK_TRANSCRIPT, lines.QUIRK_PROTOCOL] },
};

export const SWITCH_TABLES: Readonly<Record<Kind, SwitchTable<Switch>>> = {
  request: new SwitchTable(lines.QUIRKS, SWITCHES, "request"),
  // A response may always fold its fields (RFC 9112 §5.2).
  response: new SwitchTable(lines.QUIRKS & ~(1 << lines.QUIRK_FOLD), SWITCHES, "response"),
};

export function switchesOf({ isRequest }: Settings): SwitchTable<Switch> {
  return SWITCH_TABLES[isRequest ? "request" : "response"];
}

/** The switches that bear on the framing of this kind of message. */
export function framingSwitches(settings: Settings): Switch[] {
  const { names } = switchesOf(settings), kind = settings.isRequest ? "request" : "response";
  return names.filter((name) => !SWITCHES[name].quirks && (SWITCHES[name].only ?? kind) === kind);
}

/** The names that `transcripts` adds to `protocols`. */
const TRANSCRIBED = ["HTTP/2", "HTTP/2.0", "HTTP/3", "HTTP/3.0"];

const NO_PROTOCOLS: readonly string[] = [];

// A server makes a parser for each connection, all alike: they share one object.
const defaults = { request: build("request", {}), response: build("response", {}) };
const latest = { ...defaults };

export function readSettings(kind: Kind, options: HttpOptions | undefined): Settings {
  if (options === undefined) return defaults[kind];
  const settings = build(kind, options);
  const keys = Object.keys(settings) as (keyof Settings)[];
  if (keys.some((key) => settings[key] !== latest[kind][key])) latest[kind] = settings;
  return latest[kind];
}

function build(kind: Kind, options: HttpOptions): Settings {
  checkKeys("options", options, ["limits", "lenient"]);
  const limits = readLimits(DEFAULT_LIMITS, options.limits);
  const { lenient } = options, table = SWITCH_TABLES[kind], on = table.read(lenient);
  const protocols = on.has("protocols") ? [...(lenient as HttpLenience).protocols!] : NO_PROTOCOLS;
  return {
    isRequest: kind === "request",
    refused: on.refused,
    alwaysRefused: table.alwaysRefused,
    repeatedLength: on.has("repeatedLength"),
    conflictingFraming: on.has("conflictingFraming"),
    chunkedInHttp10: on.has("chunkedInHttp10"),
    emptyLength: on.has("emptyLength"),
    protocols: on.has("transcripts") ? [...protocols, ...TRANSCRIBED] : protocols,
    head: asIndex(limits.head),
    fields: asIndex(limits.fields),
    target: asIndex(limits.target),
    chunkLine: asIndex(limits.chunkLine),
    chunk: limits.chunk,
    smallChunk: asIndex(limits.chunk),
    body: limits.body,
  };
}

function asIndex(limit: number): number {
  return Math.min(limit, LONGEST_TEXT) | 0;
}

function listsProtocols(names: unknown): boolean {
  if (!Array.isArray(names) || names.some((name) => typeof name !== "string")) {
    throw new TypeError('lenient.protocols must be a list of names, such as ["RTSP"]');
  }
  for (const name of names) {
    const bytes = new TextEncoder().encode(name);
    if (name !== "HTTP" && !matchRange(protocolName, bytes, 0, bytes.length)) {
      throw new RangeError(`lenient.protocols takes names such as "RTSP", not ${quote(name)}`);
    }
  }
  return names.length > 0;
}
