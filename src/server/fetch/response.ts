/**
 * The reply for a `Response`. No public member tells a whole body from a stream, or says that
 * `fetch` has decompressed it. Where the runtime cannot tell, this goes by what the response does.
 */
import { isBytes } from "../../core/bytes.ts";
import type { Fields } from "../../http/fields.ts";
import { fieldsOf } from "../../http/messages/fetch_parts.ts";
import type { Reply } from "../types.ts";
import { peekAtBody } from "./hidden_body.ts";
import { fetchRuntime } from "./runtimes/current.ts";
import { nodeRuntime } from "./runtimes/node.ts";
import { TEXT_TYPE } from "./runtimes/types.ts";

/** `method` is that of the request, if it is known. */
export function replyOf(response: Response | void, method?: string): Reply | void | Promise<Reply> {
  if (response === undefined) return undefined;
  const runtime = fetchRuntime(), isOwn = response instanceof Response;
  const quick = isOwn ? runtime.quickReply?.(response) : undefined;
  if (quick !== undefined) return quick;

  if (!isOwn && !isShapedLikeResponse(response)) {
    throw new TypeError("A handler must return a Response");
  }
  const { status } = response;
  if (response.bodyUsed) throw new TypeError("The Response's body has already been read");
  if (status === 0) throw new TypeError("A Response with status 0 cannot be sent");
  if (status === 101) throw new TypeError("To upgrade a connection, use exchange.takeOver()");

  const contents = isOwn ? runtime.contentsOf?.(response) : undefined;
  const fields = contents ? fieldsOf(contents.headers) : visibleFields(response, isOwn);
  if (status === 304) fields.delete("transfer-encoding");
  const replyWith = (body: Reply["body"]): Reply => {
    // A length is often left over from the response that this one was made of.
    const isWhole = body === null || typeof body === "string" || isBytes(body);
    if (isWhole && method !== "HEAD" && status !== 304) fields.delete("content-length");
    return { status, reason: response.statusText || undefined, fields, body };
  };
  if (contents) return replyWith(contents.whole === undefined ? response.body : contents.whole);
  const { body } = response;
  // Some packages have a Node stream there, or bytes.
  return typeof body?.getReader === "function" ? peekAtBody(body).then(replyWith) : replyWith(body);
}

/** Packages such as undici and graphql-yoga have classes of their own. */
function isShapedLikeResponse(value: Partial<Response> | null): boolean {
  return typeof value?.status === "number" && value.body !== undefined &&
    typeof value.headers?.[Symbol.iterator] === "function";
}

/** `isOwn` says whether the response is of the runtime's class. */
function visibleFields({ headers, url, body }: Response, isOwn: boolean): Fields {
  const fields = fieldsOf(headers);
  if (!isOwn) splitCookies(fields, headers);
  if (body === null) return fields;
  // The packages that have a `fetch` of their own decode what undici does.
  const { decodes, leavesTextUntyped } = isOwn ? fetchRuntime() : nodeRuntime;
  const codings = fields.get("content-encoding");
  if (url && codings !== undefined && decodes(codings)) {
    fields.delete("content-encoding");
    fields.delete("content-length");
  }
  // Nothing says whether the body was text.
  if (!url && leavesTextUntyped && !fields.has("content-type")) {
    fields.append("content-type", TEXT_TYPE);
  }
  return fields;
}

/** An older `Headers` joins cookies when it is iterated, and has another way to list them. */
function splitCookies(
  fields: Fields,
  headers: Headers & { getAll?(name: string): string[] },
): void {
  if (!fields.has("set-cookie")) return;
  const cookies = headers.getSetCookie?.() ?? headers.getAll?.("set-cookie");
  if (cookies === undefined) return;
  fields.delete("set-cookie");
  for (const cookie of cookies) fields.append("set-cookie", cookie);
}
