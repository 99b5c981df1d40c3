/**
 * Reads the arguments of `new Response()` where they are plain: valid, and in need of no
 * conversion. The rest are left to the runtime's class, and so is every error.
 */
import { Fields } from "../../../http/fields.ts";
import { isName, isReason, isValue, LightHeaders } from "./headers.ts";
import { native } from "./stand_in.ts";

export type WholeBody = string | Uint8Array<ArrayBuffer>;

export interface PlainHead {
  readonly status: number;
  readonly statusText: string;
  /** Their names are in lower case. Nothing changes them once the response is made. */
  readonly fields: Fields;
}

/** Bytes are copied, since the caller may reuse them. `undefined` if the body is not plain. */
export function plainBody(body: unknown): WholeBody | null | undefined {
  if (typeof body === "string" || body === null) return body;
  const buffer = body instanceof Uint8Array ? body.buffer : body;
  // A detached buffer has no length.
  const isPlain = buffer instanceof ArrayBuffer && !buffer.resizable && buffer.byteLength > 0;
  if (!isPlain) return undefined;
  return new Uint8Array(body === buffer ? buffer.slice(0) : body as Uint8Array);
}

/** `type` is the Content-Type that the body implies. `null` if `init` is not plain. */
export function plainHead(
  init: ResponseInit | undefined,
  hasBody: boolean,
  type: string | undefined,
): PlainHead | null {
  if (init !== undefined && (typeof init !== "object" || init === null)) return null;
  const { status = 200, statusText = "", headers } = init ?? NO_INIT;
  if (!Number.isInteger(status) || status < 200 || status > 599) return null;
  if (hasBody && (status === 204 || status === 205 || status === 304)) return null;
  const fields = new Fields();
  if (!isReason(statusText) || headers !== undefined && !addHeaders(fields, headers)) return null;
  if (type !== undefined && !fields.has("content-type")) fields.raw.push("content-type", type);
  return { status, statusText, fields };
}

const NO_INIT: ResponseInit = {};

/** Any other iterable might be used up by a first attempt. */
function addHeaders(fields: Fields, headers: HeadersInit): boolean {
  if (typeof headers !== "object" || headers === null) return false;
  if (Object.getPrototypeOf(headers) === Object.prototype) {
    const record = headers as Record<string, unknown>, names = Object.keys(record);
    // Versions of Node differ over symbols and hidden keys, and they drop `__proto__`.
    if (names.length !== Reflect.ownKeys(record).length || names.includes("__proto__")) {
      return false;
    }
    for (const name of names) if (!add(fields, name, record[name])) return false;
    return true;
  }
  if (!Array.isArray(headers) && !(headers instanceof native.Headers)) return false;
  for (const pair of LightHeaders.isLight(headers) ? LightHeaders.listOf(headers) : headers) {
    if (!Array.isArray(pair) || pair.length !== 2 || !add(fields, pair[0], pair[1])) return false;
  }
  return true;
}

function add(fields: Fields, name: unknown, value: unknown): boolean {
  if (!isName(name) || !isValue(value)) return false;
  fields.raw.push(name.toLowerCase(), value);
  return true;
}
