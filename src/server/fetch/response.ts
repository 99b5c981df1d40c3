/**
 * The reply for a `Response`. No public member tells a whole body from a stream, or says that
 * `fetch` has decompressed it, so this looks at Deno's internals. Elsewhere it goes by what the
 * response does.
 */
import { isBytes } from "../../core/bytes.ts";
import { Fields } from "../../http/fields.ts";
import { fieldsOf, type HeaderList } from "../../http/messages/fetch_parts.ts";
import { type Internals, symbolsOf } from "./deno_internals.ts";
import { peekAtBody } from "./hidden_body.ts";
import { builtin } from "../../sockets/builtins.ts";
import type { Reply } from "../types.ts";

interface InnerResponse {
  readonly headerList?: HeaderList;
  readonly body?: InnerBody | null;
  readonly bodyDecoded?: boolean;
}

interface InnerBody {
  readonly streamOrStatic?: ReadableStream | { readonly body?: unknown };
  /** What the body was made of. */
  readonly source?: unknown;
}

const TEXT_TYPE = "text/plain;charset=UTF-8";

/** `method` is that of the request, if it is known. */
type ReplyMaker = (response: Response | void, method?: string) => Reply | void | Promise<Reply>;

export function replyMaker(): ReplyMaker {
  const [INNER, TEXT, TYPE] = symbolsOf(
    new Response(),
    "response",
    "lazy static body",
    "lazy static content type",
  );
  return (given, method) => {
    if (given === undefined) return undefined;
    if (!(given instanceof Response)) throw new TypeError("A handler must return a Response");
    const response = given as Response & Internals;
    // A subclass may give answers of its own.
    const isPlain = response.constructor === Response;
    // Deno leaves `new Response(text)` and `Response.json(value)` unbuilt until they are looked at.
    const text = response[TEXT], type = response[TYPE];
    if (isPlain && typeof text === "string" && type !== undefined) {
      return textReply(text, type as string | null);
    }
    return builtReply(response, response[INNER] as InnerResponse | undefined, isPlain, method);
  };
}

function textReply(body: string, type: string | null): Reply {
  const fields = new Fields();
  fields.raw.push("content-type", type ?? TEXT_TYPE);
  return { status: 200, reason: undefined, fields, body };
}

function builtReply(
  response: Response,
  inner: InnerResponse | undefined,
  isPlain: boolean,
  method: string | undefined,
): Reply | Promise<Reply> {
  if (response.bodyUsed) throw new TypeError("The Response's body has already been read");
  const { status, headers } = response;
  if (status === 0) throw new TypeError("A Response with status 0 cannot be sent");
  if (status === 101) throw new TypeError("To upgrade a connection, use exchange.takeOver()");
  const fields = fieldsOf(isPlain && inner?.headerList || headers);
  if (inner?.bodyDecoded ?? seemsDecoded(response)) {
    fields.delete("content-encoding");
    fields.delete("content-length");
  }
  if (status === 304) fields.delete("transfer-encoding");
  const replyWith = (body: Reply["body"]): Reply => {
    // A length is often left over from the response that this one was made of.
    const isMeasured = !(body instanceof ReadableStream) && method !== "HEAD" && status !== 304;
    if (isMeasured) fields.delete("content-length");
    return { status, reason: response.statusText || undefined, fields, body };
  };
  if (inner !== undefined) return replyWith(wholeOf(inner.body ?? {}) ?? response.body);
  const { body } = response;
  if (body === null) return replyWith(null);
  // Bun leaves the type of text to its own server, and does not say whether a body was text.
  if ("Bun" in globalThis && response.url === "" && !fields.has("content-type")) {
    fields.append("content-type", TEXT_TYPE);
  }
  return peekAtBody(body).then(replyWith);
}

function wholeOf({ streamOrStatic: held, source }: InnerBody): string | Uint8Array | undefined {
  // Looking at `response.body` turns a whole body into a stream, which may take its bytes away.
  const isStream = held instanceof ReadableStream, whole = isStream ? source : held?.body;
  if (typeof whole !== "string" && !isBytes(whole)) return undefined;
  return isStream && (held.locked || whole.length === 0) ? undefined : whole;
}

/** `fetch` leaves Content-Encoding in place when it undoes the codings, which it does to all or none. */
function seemsDecoded(response: Response): boolean {
  if (response.url === "" || response.body === null) return false;
  const codings = response.headers.get("content-encoding")?.toLowerCase().split(",");
  return codings?.every((coding) => isDecodedByFetch(coding.trim())) ?? false;
}

function isDecodedByFetch(coding: string): boolean {
  if (coding === "gzip" || coding === "br") return true;
  if ("Deno" in globalThis) return false;
  if (coding === "deflate") return true;
  if ("Bun" in globalThis) return coding === "zstd";
  const [major, minor] = builtin("node:process").versions.undici!.split(".").map(Number);
  return coding === "x-gzip" || coding === "zstd" && (major > 7 || major === 7 && minor >= 11);
}
