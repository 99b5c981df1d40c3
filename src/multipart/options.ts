/** The options of the multipart parser and reader. */
import * as grammar from "../../gen/multipart.ts";
import { BODY_VALUE_LIMIT } from "../core/body.ts";
import { quote } from "../core/error.ts";
import { checkKeys, readFlag, readLimits } from "../core/options.ts";
import type { SourceOptions } from "../core/source.ts";
import { type SwitchSet, SwitchTable } from "../core/switches.ts";
import { LONGEST_TEXT } from "../core/value_limits.ts";
import { parseMediaType } from "../headers/media_type.ts";
import { Walker } from "../headers/walker.ts";
import { LONGEST_BOUNDARY } from "./delimiter.ts";
import { multipartError } from "./errors.ts";

/** Sizes are in bytes. `Infinity` lifts a limit. */
export interface MultipartLimits {
  /** The whole body. No default. */
  readonly body?: number;
  /** The head of one part. 64 KiB. */
  readonly head?: number;
  /** The data of one part. 2^53 - 1. */
  readonly part?: number;
  /** How many parts there may be. 100,000. */
  readonly parts?: number;
  /** What comes before the first boundary. 64 KiB. */
  readonly preamble?: number;
  /** What comes after the last boundary. 64 KiB. */
  readonly epilogue?: number;
}

/** Each switch accepts what RFC 2046 §5.1.1 forbids. */
export interface MultipartLenience {
  /** LF alone wherever CRLF belongs. */
  readonly bareLf?: boolean;
  /**
   * A boundary parameter that already has its dashes or has spaces by its `=`, a boundary with no
   * line end before it, and a doubled boundary line. On by default for `x-mixed-replace`.
   */
  readonly looseBoundary?: boolean;
}

/** Options for a `MultipartParser`. */
export interface MultipartOptions {
  /** The `boundary` parameter of the body's Content-Type, without quotes. */
  readonly boundary: string;
  /** Overrides for the default limits. */
  readonly limits?: MultipartLimits;
  /** The quirks to accept. `true` is all of them. */
  readonly lenient?: boolean | MultipartLenience;
  /** Ends a part that has a Content-Length there, without waiting for the boundary. */
  readonly trustLength?: boolean;
}

/** Options for `readMultipart`. */
export interface ReadMultipartOptions extends SourceOptions {
  /** The body's Content-Type, as `Headers` or `Fields` gives it. Without one, it is refused. */
  readonly contentType: string | null | undefined;
  /** Overrides for the default limits. `value` bounds a part's `text()` and `bytes()`: 64 MiB. */
  readonly limits?: MultipartLimits & { readonly value?: number };
  /** The quirks to accept. `true` is all of them. */
  readonly lenient?: boolean | MultipartLenience;
  /** Ends a part that has a Content-Length there, without waiting for the boundary. */
  readonly trustLength?: boolean;
}

export type Switch = keyof MultipartLenience;

type Limits = Required<MultipartLimits>;
type ReaderLimits = Limits & { readonly value: number };

/** Options in the form that the driver uses. */
export interface Settings<All extends Limits = Limits> extends Required<MultipartLenience> {
  readonly boundary: string;
  readonly limits: All;
  readonly trustLength: boolean;
  /** The grammar's quirk actions that may not fire. */
  readonly refused: number;
}

export type ReaderSettings = Settings<ReaderLimits>;

export const SWITCHES: SwitchTable<Switch> = new SwitchTable(grammar.QUIRKS, {
  bareLf: { quirks: [grammar.QUIRK_BARE_LF], isCommon: true },
  looseBoundary: { isCommon: true },
});

export const DEFAULT_LIMITS: Limits = {
  body: Number.MAX_SAFE_INTEGER,
  head: 64 * 1024,
  part: Number.MAX_SAFE_INTEGER,
  parts: 100_000,
  preamble: 64 * 1024,
  epilogue: 64 * 1024,
};

const READER_LIMITS: ReaderLimits = { ...DEFAULT_LIMITS, value: BODY_VALUE_LIMIT };
const CAMERA_LIMITS: ReaderLimits = { ...READER_LIMITS, parts: Infinity };

const CEILINGS = { head: LONGEST_TEXT, value: LONGEST_TEXT };

export const BOUNDARY_RULE = "1 to 250 printable characters";

export function isBoundary(text: unknown): text is string {
  if (typeof text !== "string") return false;
  for (let i = 0; i < text.length; i++) {
    if (!grammar.BOUNDARY_BYTES[text.charCodeAt(i)]) return false;
  }
  return text.length > 0 && text.length <= LONGEST_BOUNDARY;
}

export function readParserOptions(options: MultipartOptions): Settings {
  checkKeys("options", options, ["boundary", "limits", "lenient", "trustLength"]);
  const { boundary } = options;
  if (!isBoundary(boundary)) {
    throw new TypeError(`options.boundary must be a string of ${BOUNDARY_RULE}`);
  }
  const limits = readLimits(DEFAULT_LIMITS, options.limits, CEILINGS);
  const trustLength = readFlag("options.trustLength", options.trustLength);
  return settingsOf(boundary, limits, SWITCHES.read(options.lenient), trustLength);
}

/** A bad Content-Type is the sender's fault. */
export function readReaderOptions(options: ReadMultipartOptions): ReaderSettings {
  checkKeys("options", options, [
    "contentType",
    "limits",
    "lenient",
    "trustLength",
    "preventCancel",
  ]);
  const contentType = options.contentType ?? "";
  if (!("contentType" in options) || typeof contentType !== "string") {
    throw new TypeError("options.contentType must be the value of the body's Content-Type");
  }
  const media = parseMediaType(contentType, { lenient: true });
  // A camera's stream of pictures has no end, and browsers forgive it much.
  const isCamera = media?.subtype === "x-mixed-replace";
  const limits = readLimits(isCamera ? CAMERA_LIMITS : READER_LIMITS, options.limits, CEILINGS);
  const switches = SWITCHES.read(options.lenient, isCamera ? ["looseBoundary"] : undefined);
  const trustLength = readFlag("options.trustLength", options.trustLength);
  if (media?.type !== "multipart") {
    const found = contentType ? `it is ${quote(contentType)}` : "there is none";
    throw multipartError("not-multipart", 0, found);
  }
  const exact = media.parameters.get("boundary");
  const loose = exact === undefined || exact !== exact.trimStart()
    ? spacedBoundary(contentType) ?? exact
    : exact;
  const boundary = switches.has("looseBoundary") ? loose : exact;
  if (!isBoundary(boundary)) {
    const remedy = isBoundary(loose) ? "looseBoundary" : undefined;
    throw multipartError("bad-content-type", 0, `it needs a boundary of ${BOUNDARY_RULE}`, remedy);
  }
  return settingsOf(boundary, limits, switches, trustLength);
}

function settingsOf<All extends Limits>(
  boundary: string,
  limits: All,
  switches: SwitchSet<Switch>,
  trustLength: boolean,
): Settings<All> {
  const bareLf = switches.has("bareLf"), looseBoundary = switches.has("looseBoundary");
  return { boundary, limits, refused: switches.refused, bareLf, looseBoundary, trustLength };
}

function spacedBoundary(contentType: string): string | undefined {
  const walker = new Walker(grammar.spacedBoundary, contentType);
  if (walker.next(1 << grammar.PARAMETER) === 0) return undefined;
  return walker.between(grammar.VALUE_START, grammar.VALUE_END);
}
