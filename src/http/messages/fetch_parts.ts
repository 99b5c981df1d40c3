/** The steps between messages and fetch types that the server takes too. */
import { CHUNKED, OTHER_CODING, transferEncoding } from "../../../gen/http_values.ts";
import { encodeLatin1 } from "../../core/latin1.ts";
import { fired, matchRange } from "../../core/walk.ts";
import { Fields, isSameName } from "../fields.ts";
import { keepOneFraming } from "../writing/framing_fields.ts";

export type HeaderList = [name: string, value: string][];

/** The Fetch Standard's forbidden methods. */
export function isForbidden(method: string): boolean {
  return ["CONNECT", "TRACE", "TRACK"].includes(method.toUpperCase());
}

export function allowsBody(method: string): boolean {
  return !isSameName(method, "GET") && !isSameName(method, "HEAD");
}

/** Cookies are joined first: the comma that `Headers` joins with would become part of one. */
export function headerList(fields: Fields): HeaderList {
  const { raw } = fields, list: HeaderList = [];
  let hasCookie = false;
  for (let at = 0; at < raw.length; at += 2) {
    const name = raw[at];
    if (!isSameName(name, "cookie")) {
      list.push([name, raw[at + 1]]);
    } else if (!hasCookie) {
      list.push([name, fields.get(name)!]);
      hasCookie = true;
    }
  }
  return list;
}

/** Fields that a writer takes. `Headers` may hold whatever framing fields a peer has sent. */
export function fieldsOf(headers: Iterable<readonly [string, string]>): Fields {
  const fields = new Fields();
  for (const header of headers) fields.raw.push(header[0].toLowerCase(), header[1]);
  keepOneFraming(fields);
  mendCodings(fields);
  return fields;
}

/** A Transfer-Encoding that names no coding says only that the length is unknown. */
function mendCodings(fields: Fields): void {
  const text = fields.get("transfer-encoding");
  if (text === undefined) return;
  const bytes = encodeLatin1(text), isList = matchRange(transferEncoding, bytes, 0, bytes.length);
  if (!isList || !fired(CHUNKED) && !fired(OTHER_CODING)) {
    fields.set("transfer-encoding", "chunked");
  }
}

export function newRequest(
  url: string,
  method: string,
  fields: Fields,
  body: BodyInit | null,
  signal?: AbortSignal,
): Request {
  // Node and browsers want `duplex` with a stream.
  const init = { method, headers: headerList(fields), body, signal, duplex: "half" };
  return new Request(url, init);
}
