/** The switches for JSON as people and models write it. */
import {
  QUIRK_BAD_ESCAPE,
  QUIRK_COMMENT,
  QUIRK_CONTROL_BYTE,
  QUIRK_NON_FINITE,
  QUIRKS,
} from "../../gen/json.ts";
import { readFlag } from "../core/options.ts";
import { type SwitchSet, SwitchTable } from "../core/switches.ts";

/** What to accept beyond RFC 8259. Valid JSON is read the same with any of these on. */
export interface JsonLenience {
  /** Line comments and block comments, wherever whitespace may be (against §2). */
  readonly comments?: boolean;
  /** One comma before `]` or `}` (against §4 and §5); with `sequence`, one after a document. */
  readonly trailingCommas?: boolean;
  /** `NaN`, `Infinity` and `-Infinity`, as Python writes them (against §6). */
  readonly nonFinite?: boolean;
  /** Raw line ends, tabs and other control bytes in strings (against §7). */
  readonly controlBytes?: boolean;
  /** A backslash that begins no escape, as in `"^\d+$"`, stands for itself (against §7). */
  readonly badEscapes?: boolean;
  /** With `sequence` or `lines`: RS before a document, as in RFC 7464. */
  readonly recordSeparators?: boolean;
}

/** The options that every way of reading JSON has for input that is not strict JSON. */
export interface LenientJsonOptions {
  /** Accept what RFC 8259 forbids: `true` for all six switches, or those that are named. */
  readonly lenient?: boolean | JsonLenience;
  /**
   * Read the first object or array in other text, such as a model's answer, and ignore all after
   * it. It cannot be given with `sequence` or `lines`.
   */
  readonly embedded?: boolean;
}

export type Switch = keyof JsonLenience;
export type Lenience = SwitchSet<Switch>;

export const SWITCHES: SwitchTable<Switch> = new SwitchTable<Switch>(QUIRKS, {
  comments: { quirks: [QUIRK_COMMENT], isCommon: true },
  trailingCommas: { isCommon: true },
  nonFinite: { quirks: [QUIRK_NON_FINITE], isCommon: true },
  controlBytes: { quirks: [QUIRK_CONTROL_BYTE], isCommon: true },
  badEscapes: { quirks: [QUIRK_BAD_ESCAPE], isCommon: true },
  recordSeparators: { isCommon: true },
});

export function readEmbedded(embedded: unknown, hasSeveralDocuments: boolean): boolean {
  if (!readFlag("embedded", embedded)) return false;
  if (!hasSeveralDocuments) return true;
  throw new TypeError("embedded reads one value, so it cannot be given with sequence or lines");
}
