/** The reply for a `Response`. */
import { isBytes } from "../core/bytes.ts";
import { Fields } from "../http/fields.ts";
import type { Reply } from "./types.ts";

/**
 * What Deno keeps under a symbol of each `Response`. No public member tells a whole body from a
 * stream, or says that `fetch` has decompressed it. If this is not found, every body is streamed.
 */
interface Insides {
  readonly body?: { readonly streamOrStatic?: { readonly body?: unknown } } | null;
  readonly bodyDecoded?: boolean;
}

const INSIDES = Object.getOwnPropertySymbols(new Response())
  .find(({ description }) => description === "response") ?? Symbol();

/** The content codings that `fetch` asks for, and undoes. */
const DECODED_BY_FETCH = ["gzip", "br"];

/** `method` is that of the request, if it is known. */
export function replyOf(response: Response | void, method?: string): Reply | undefined {
  if (response === undefined) return undefined;
  if (!(response instanceof Response)) throw new TypeError("A handler must return a Response");
  if (response.bodyUsed) throw new TypeError("The Response's body has already been read");
  const { status } = response;
  const insides: Insides | undefined = Reflect.get(response, INSIDES);
  const fields = new Fields();
  for (const field of response.headers) fields.raw.push(field[0], field[1]);
  if (insides === undefined ? seemsDecoded(response) : insides.bodyDecoded) {
    fields.delete("content-encoding");
    fields.delete("content-length");
  }
  const whole = insides?.body?.streamOrStatic?.body;
  const body = typeof whole === "string" || isBytes(whole) ? whole : response.body;
  // A length is often left over from the response that this one was made of.
  if (fields.has("content-length") && method !== "HEAD" && status !== 304) {
    const isMeasured = !(body instanceof ReadableStream);
    if (isMeasured || fields.has("transfer-encoding")) fields.delete("content-length");
  }
  return { status, reason: response.statusText || undefined, fields, body };
}

function seemsDecoded({ type, body, headers }: Response): boolean {
  const coding = headers.get("content-encoding")?.toLowerCase() ?? "";
  return type !== "default" && body !== null && DECODED_BY_FETCH.includes(coding);
}
