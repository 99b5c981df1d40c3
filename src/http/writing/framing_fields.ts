/** Repairs to the framing fields of a head that came from elsewhere. */
import { CHUNKED_AGAIN, isContentLength, transferEncoding } from "../../../gen/http_values.ts";
import { encodeLatin1 } from "../../core/latin1.ts";
import { fired, matchRange } from "../../core/walk.ts";
import { type Fields, isSameName } from "../fields.ts";

export function dropEmptyLengths({ raw }: Fields): void {
  for (let at = raw.length - 2; at >= 0; at -= 2) {
    if (raw[at + 1] === "" && isSameName(raw[at], "content-length")) raw.splice(at, 2);
  }
}

/** A length that is repeated, in fields or in a list, is given once (RFC 9110 §8.6). */
export function mergeLengths(fields: Fields): void {
  const text = fields.get("content-length");
  if (!text?.includes(",")) return;
  const lengths = text.split(",");
  if (lengths.some((length) => Number(length) !== Number(lengths[0]))) return;
  replace(fields, "content-length", lengths[0].trim());
}

/** A reader takes off one layer of chunks however often it is listed, so only the last is kept. */
export function mergeChunked(fields: Fields): void {
  const text = fields.get("transfer-encoding");
  if (!text?.includes(",")) return;
  const bytes = encodeLatin1(text);
  if (!matchRange(transferEncoding, bytes, 0, bytes.length) || !fired(CHUNKED_AGAIN)) return;
  const codings = text.split(",").map((coding) => coding.trim());
  const isChunked = (coding: string): boolean => isSameName(coding, "chunked");
  const last = codings.findLastIndex(isChunked);
  const kept = codings.filter((coding, index) => index === last || !isChunked(coding));
  replace(fields, "transfer-encoding", kept.join(", "));
}

/** Keeps a length only if it is one number, and no coding overrides it (RFC 9112 §6.3). */
export function keepOneFraming(fields: Fields): void {
  mergeChunked(fields);
  if (!fields.has("content-length")) return;
  mergeLengths(fields);
  const length = encodeLatin1(fields.get("content-length")!);
  if (fields.has("transfer-encoding") || !isContentLength(length, 0, length.length)) {
    fields.delete("content-length");
  }
}

/** Like `set`, but the field keeps the case of its name. */
function replace(fields: Fields, name: string, value: string): void {
  fields.set([...fields].find(([other]) => isSameName(other, name))![0], value);
}
