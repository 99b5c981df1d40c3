/** The habits of Bun's fetch types. */
import { codingsIn, type FetchRuntime } from "./types.ts";

declare const Bun: { readonly version: string };

const DECODED = ["gzip", "deflate", "br", "zstd"];

export const bunRuntime: FetchRuntime = {
  /** Bun undoes one coding at most. Before 1.4, the field has to be exactly its name. */
  decodes(list): boolean {
    if (Bun.version.startsWith("1.3.")) return DECODED.includes(list);
    const codings = codingsIn(list).filter((coding) => coding !== "" && coding !== "identity");
    return codings.length === 1 && (DECODED.includes(codings[0]) || codings[0] === "x-gzip");
  },

  // Its own server adds the type.
  leavesTextUntyped: true,
};
