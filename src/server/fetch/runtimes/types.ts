/** What the server knows of a runtime's fetch types beyond the Fetch Standard. */
import type { LiveExchange } from "../../exchange.ts";
import type { Reply } from "../../types.ts";

/** Without the optional members, the server goes by the public API. */
export interface FetchRuntime {
  /** Whether `fetch` undoes this Content-Encoding, which it leaves among the headers either way. */
  decodes(codings: string): boolean;
  /** A `Request` that costs less than one from the constructor. */
  quickRequest?(exchange: LiveExchange): Request;
  /** Gives `request` and its later copies a method that the constructor refuses or changes. */
  setMethod?(request: Request, method: string): void;
  /** The clone to hand out, where the runtime's own stops following the original's signal. */
  mendClone?(clone: Request, original: Request): Request;
  /** The reply for a `Response` that is known to need no check and no repair. */
  quickReply?(response: Response): Reply | undefined;
  /** What a `Response` was made of, if that can be seen. */
  contentsOf?(response: Response): Contents | undefined;
  /** Whether `new Response(text)` gets no Content-Type. */
  readonly leavesTextUntyped?: boolean;
}

export interface Contents {
  /** They describe the body as it is now, so they name no coding that has been undone. */
  readonly headers: Iterable<readonly [string, string]>;
  /** The body, or `undefined` if it has to be read as a stream. */
  readonly whole: string | Uint8Array | null | undefined;
}

export const TEXT_TYPE = "text/plain;charset=UTF-8";

/** The members of a Content-Encoding, in lower case. */
export function codingsIn(list: string): string[] {
  return list.toLowerCase().split(",").map((coding) => coding.trim());
}
