/** A `Headers` that answers look-ups from `Fields`, and builds a real one for anything else. */
import { BLANK_BYTES, TOKEN_BYTES, VALUE_BYTES } from "../../../../gen/http_values.ts";
import type { Fields } from "../../../http/fields.ts";
import { headerList } from "../../../http/messages/fetch_parts.ts";
import { native } from "./stand_in.ts";

export class LightHeaders {
  /** Only read, since they may be a request's head. Out of date once there is a real object. */
  readonly #fields: Fields;
  #real: Headers | null = null;

  constructor(fields: Fields) {
    this.#fields = fields;
  }

  get(...args: [name: string]): string | null {
    if (this.#real !== null || !isName(args[0])) return LightHeaders.realOf(this).get(...args);
    return this.#fields.get(args[0]) ?? null;
  }

  has(...args: [name: string]): boolean {
    if (this.#real !== null || !isName(args[0])) return LightHeaders.realOf(this).has(...args);
    return this.#fields.has(args[0]);
  }

  static isLight(value: unknown): value is LightHeaders {
    return typeof value === "object" && value !== null && #fields in value;
  }

  static realOf(headers: LightHeaders): Headers {
    if (headers.#real === null) {
      const real = new native.Headers();
      for (const header of headerList(headers.#fields)) real.append(header[0], header[1]);
      headers.#real = real;
    }
    return headers.#real;
  }

  /** Whether they are still just the fields that they were made of. */
  static isUnbuilt(headers: LightHeaders): boolean {
    return headers.#real === null;
  }

  static listOf(headers: LightHeaders): Iterable<[string, string]> {
    return headers.#real ?? headerList(headers.#fields);
  }

  /** Once their owner has built its real object, changes must go to that one's headers. */
  static follow(headers: LightHeaders, real: Headers): void {
    headers.#real = real;
  }
}

export function isName(name: unknown): name is string {
  return name !== "" && isTextOf(TOKEN_BYTES, name);
}

/** Whether `Headers` would keep it as it is. */
export function isValue(value: unknown): value is string {
  if (!isTextOf(VALUE_BYTES, value)) return false;
  return value === "" ||
    !BLANK_BYTES[value.charCodeAt(0)] && !BLANK_BYTES[value.charCodeAt(value.length - 1)];
}

export function isReason(reason: unknown): reason is string {
  return isTextOf(VALUE_BYTES, reason);
}

function isTextOf(alphabet: Uint8Array, text: unknown): text is string {
  if (typeof text !== "string") return false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0xff || alphabet[code] !== 1) return false;
  }
  return true;
}
