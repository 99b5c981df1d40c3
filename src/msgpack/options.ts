/** The options and limits of the MessagePack readers. */
import { checkKeys, readCallback, readChoice, readFlag, readLimits } from "../core/options.ts";
import type { SourceOptions } from "../core/source.ts";
import { VALUE_LIMITS } from "../core/value_limits.ts";
import type { MsgpackExtension } from "./extensions.ts";

/** Sizes are in bytes. `Infinity` lifts a limit. */
export interface MsgpackLimits {
  /** How many arrays and maps may be open at once. 1,024. */
  readonly depth?: number;
  /** The declared length of one string, binary or extension. 64 MiB. */
  readonly token?: number;
  /** The encoding of one built value. It does not bind the pull parser. 256 MiB. */
  readonly value?: number;
}

/** Options for reading MessagePack. */
export interface MsgpackOptions {
  /** Overrides for the default limits. */
  readonly limits?: MsgpackLimits;
}

/** Options for building values. */
export interface ParseMsgpackOptions extends MsgpackOptions {
  /** With `"bytes"`, a str that is not UTF-8 is built as a `Uint8Array`. */
  readonly invalidUtf8?: "error" | "bytes";
  /**
   * Makes the caller's own value of each extension that is built, other than a timestamp. If it
   * returns `undefined`, the extension stays as it is.
   */
  readonly extension?: (extension: MsgpackExtension) => unknown;
}

/** Options for building the values of a stream. */
export interface ReadMsgpackOptions extends ParseMsgpackOptions, SourceOptions {
  /**
   * Which values to give: a JSONPath of names, indexes and wildcards, or a list of such paths that
   * do not overlap. `"$"` by default.
   */
  readonly path?: string | readonly string[];
  /** Throw `missing-path` at the end if a path, up to its first wildcard, was never seen. */
  readonly required?: boolean;
}

export type Limits = Required<MsgpackLimits>;

export interface Settings {
  readonly limits: Limits;
  readonly keepsBadStrings: boolean;
  readonly extension: ParseMsgpackOptions["extension"];
}

export const DEFAULT_LIMITS: Limits = VALUE_LIMITS;

const DEFAULTS: Settings = { limits: DEFAULT_LIMITS, keepsBadStrings: false, extension: undefined };

export const PARSE_OPTIONS = ["limits", "invalidUtf8", "extension"];
export const READ_OPTIONS = [
  "limits",
  "invalidUtf8",
  "extension",
  "path",
  "required",
  "preventCancel",
];

/** Throws unless `options` has only `known` keys. */
export function readSettings(
  options: ParseMsgpackOptions | undefined,
  known: readonly string[],
): Settings {
  if (options === undefined) return DEFAULTS;
  checkKeys("options", options, known);
  return {
    limits: readLimits(DEFAULT_LIMITS, options.limits),
    keepsBadStrings: readChoice("invalidUtf8", options.invalidUtf8, ["error", "bytes"]) === "bytes",
    extension: readCallback("extension", options.extension),
  };
}

/** Options for writing MessagePack. */
export interface EncodeMsgpackOptions {
  /** With `false`, every float takes 64 bits. By default it takes 32 if that loses nothing. */
  readonly float32?: boolean;
  /**
   * With `"nil"`, `undefined` and the holes of arrays are written as nil. `"omit"` does the same,
   * but leaves out a member of an object or a `Map` whose value is `undefined`.
   */
  readonly undefined?: "error" | "nil" | "omit";
  /** Writes each map in the order of its keys, so that equal values give equal bytes. */
  readonly sortKeys?: boolean;
  /**
   * Gives what to write in place of a value that would be refused, such as an instance of the
   * caller's class. If it returns `undefined`, the value is refused after all.
   */
  readonly replace?: (value: unknown) => unknown;
}

export interface EncodeSettings {
  readonly usesFloat32: boolean;
  readonly onUndefined: "error" | "nil" | "omit";
  readonly sortsKeys: boolean;
  readonly replace: EncodeMsgpackOptions["replace"];
}

export function readEncodeSettings(options: EncodeMsgpackOptions = {}): EncodeSettings {
  checkKeys("options", options, ["float32", "undefined", "sortKeys", "replace"]);
  return {
    usesFloat32: options.float32 === undefined || readFlag("float32", options.float32),
    onUndefined: readChoice("options.undefined", options.undefined, ["error", "nil", "omit"]),
    sortsKeys: readFlag("sortKeys", options.sortKeys),
    replace: readCallback("replace", options.replace),
  };
}
