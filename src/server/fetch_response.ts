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

export function replyOf(response: Response | void): Reply | undefined {
  if (response === undefined) return undefined;
  if (!(response instanceof Response)) throw new TypeError("A handler must return a Response");
  if (response.bodyUsed) throw new TypeError("The Response's body has already been read");
  const insides: Insides | undefined = Reflect.get(response, INSIDES);
  const fields = new Fields();
  for (const field of response.headers) fields.raw.push(field[0], field[1]);
  if (insides?.bodyDecoded) {
    fields.delete("content-encoding");
    fields.delete("content-length");
  }
  const whole = insides?.body?.streamOrStatic?.body;
  const body = typeof whole === "string" || isBytes(whole) ? whole : response.body;
  return { status: response.status, reason: response.statusText || undefined, fields, body };
}
