/** The options and limits of `decodeBody`. */
import { checkKeys, readLimits } from "../../core/options.ts";
import type { SourceOptions } from "../../core/source.ts";
import { SwitchTable } from "../../core/switches.ts";

/** Options for {@linkcode decodeBody}. */
export interface DecodeBodyOptions extends SourceOptions {
  /** Sizes are in bytes. `Infinity` lifts a limit. */
  readonly limits?: {
    /** The decoded size. 1 GiB. */
    readonly body?: number;
    /** Coded data that decodes to nothing: what is read beyond 32 times what it gave. 256 KiB. */
    readonly overhead?: number;
  };
  /** `trailingBytes`, or `true`, ignores what follows the coded data, as browsers do. */
  readonly lenient?: boolean | { readonly trailingBytes?: boolean };
}

export const DEFAULT_LIMITS = { body: 2 ** 30, overhead: 256 * 1024 };

export const SWITCHES: SwitchTable<"trailingBytes"> = /* @__PURE__ */ new SwitchTable(0, {
  trailingBytes: { isCommon: true },
});

export interface Settings {
  readonly limits: Readonly<typeof DEFAULT_LIMITS>;
  readonly ignoresTrailingBytes: boolean;
  /** Decides the status of an error. */
  readonly isResponse: boolean;
}

export function readSettings(options: DecodeBodyOptions, isResponse: boolean): Settings {
  checkKeys("options", options, ["limits", "lenient", "preventCancel"]);
  return {
    limits: readLimits(DEFAULT_LIMITS, options.limits),
    ignoresTrailingBytes: SWITCHES.read(options.lenient).has("trailingBytes"),
    isResponse,
  };
}
