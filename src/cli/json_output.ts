/** How `weir json` prints tokens and values: as written, but with no control character raw. */
import { WHITESPACE } from "../../gen/json.ts";
import { decodeLoosely } from "../core/utf8.ts";
import { reread } from "../json/values/build.ts";
import { Driver } from "../json/tokens/driver.ts";
import type { Fault } from "../json/errors.ts";
import { Feeder } from "../json/tokens/feeder.ts";
import type { Settings } from "../json/options.ts";
import type { Utf8Reader } from "../json/text/reader.ts";
import { writtenText } from "../json/tokens/scalars.ts";
import type { Form } from "../json/values/selector.ts";
import { safeJson, tokenLine } from "./output.ts";

/** JSON allows DEL and the C1 controls in strings, and some readers end a line at U+2028. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029]/g;

function defuse(json: string): string {
  return json.replace(UNSAFE, (char) => safeJson(char).slice(1, -1));
}

/** Gives a line of the listing for each token. */
export class TokenLines implements Utf8Reader<string> {
  readonly driver: Driver;
  readonly #feeder: Feeder;

  constructor(settings: Settings) {
    this.driver = new Driver(settings);
    this.#feeder = new Feeder(this.driver);
  }

  feed(chunk: Uint8Array): void {
    this.#feeder.feed(chunk);
  }

  end(fault?: Fault): void {
    this.#feeder.end(fault);
  }

  next(): string | undefined {
    const { driver } = this;
    let token;
    while ((token = driver.next()) === null) if (!this.#feeder.handOn()) return undefined;
    const hasText = token === "key" || token === "string" || token === "number";
    return tokenLine(driver.input.offset, token, hasText ? defuse(writtenText(driver)) : "");
  }
}

export const VALUE_LINES: Form<string> = {
  hasPath: false,
  fromSelected({ collector: { bytes, from, to } }): string {
    const compact = withoutWhitespace(bytes.subarray(from, to));
    return defuse(decodeLoosely(compact, 0, compact.length));
  },
};

export const ENTRY_LINES: Form<string> = {
  hasPath: true,
  fromSelected(selector): string {
    const path = defuse(JSON.stringify(selector.path()));
    return `{"path":${path},"value":${VALUE_LINES.fromSelected(selector)}}`;
  },
};

/** Keeps the tokens of a valid value, and the commas and colons between them. */
function withoutWhitespace(bytes: Uint8Array): Uint8Array {
  const driver = reread(bytes), { input } = driver;
  const compact = new Uint8Array(bytes.length);
  let at = 0, length = 0;
  while (driver.next() !== null) {
    const start = input.offset, end = start + input.to - input.from;
    for (; at < end; at++) {
      if (at >= start || WHITESPACE[bytes[at]] === 0) compact[length++] = bytes[at];
    }
  }
  return compact.subarray(0, length);
}
