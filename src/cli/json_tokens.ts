/** How `weir json` lists tokens: as written, but as strict JSON with no control character raw. */
import { QUIRK_NON_FINITE } from "../../gen/json.ts";
import type { Fault } from "../json/errors.ts";
import type { Settings } from "../json/options.ts";
import { NULL } from "../json/query/raw.ts";
import type { Utf8Reader } from "../json/text/reader.ts";
import type { Driver, JsonToken } from "../json/tokens/driver.ts";
import { mended, needsMending } from "../json/tokens/mend.ts";
import { Tokenizer } from "../json/tokens/tokenizer.ts";
import { defuse } from "./json_lines.ts";
import { type Output, tokenLine } from "./output.ts";

export type OnToken = (token: JsonToken, driver: Driver) => void;

/** Passes each token on, and so has no items of its own to give. */
export class Tokens implements Utf8Reader<never> {
  readonly driver: Tokenizer;
  readonly #onToken: OnToken;

  constructor(settings: Settings, onToken: OnToken) {
    this.driver = new Tokenizer(settings);
    this.#onToken = onToken;
  }

  feed(chunk: Uint8Array): void {
    this.driver.feed(chunk);
  }

  end(fault?: Fault): void {
    this.driver.end(fault);
  }

  next(): undefined {
    for (let token; (token = this.driver.next()) !== null;) this.#onToken(token, this.driver);
  }
}

export function tokenPrinter(output: Output, asJson: boolean): OnToken {
  return (token, driver) => {
    const { offset } = driver.input;
    const hasText = token === "key" || token === "string" || token === "number";
    if (asJson) output.text(`{"offset":${offset},"token":"${token}"${hasText ? ',"value":' : ""}`);
    // A stand-in for the text keeps the padding before it.
    else if (hasText) output.text(tokenLine(offset, token, "?").slice(0, -1));
    else output.text(tokenLine(offset, token));
    if (hasText) output.write(defuse(strictText(token, driver)));
    output.line(asJson ? "}" : "");
  };
}

function strictText(token: JsonToken, { input: { bytes, from, to }, actions }: Driver): Uint8Array {
  if (token === "number") return actions & 1 << QUIRK_NON_FINITE ? NULL : bytes.subarray(from, to);
  return needsMending(actions) ? mended(bytes, from, to) : bytes.subarray(from, to);
}
