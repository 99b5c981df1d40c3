/** What a request's method says about it. */
import { TOKEN_BYTES } from "../../gen/http_values.ts";
import type { Fields } from "./fields.ts";

/** Any token is a method (RFC 9112 §3.1). */
export function isMethod(text: unknown): boolean {
  if (typeof text !== "string") return false;
  for (let i = 0; i < text.length; i++) if (TOKEN_BYTES[text.charCodeAt(i)] !== 1) return false;
  return text !== "";
}

/** Requests that have no body unless a field or a length says so (RFC 9110 §9.3). */
export const BARE_METHODS = ["GET", "HEAD", "DELETE", "CONNECT", "OPTIONS", "TRACE"];

/**
 * The method of each other request that was parsed without a framing field, and so without a body.
 * A writer cannot tell that from the fields alone: a proxy removes Transfer-Encoding from a request
 * that does have a body.
 */
const unframed = /* @__PURE__ */ new WeakMap<object, string>();

export function noteUnframed({ method, fields }: { method: string; fields: Fields }): void {
  if (method !== "GET" && !BARE_METHODS.includes(method)) unframed.set(fields, method);
}

/** Whether `fields` came from a parser, in a request of this method that had no framing field. */
export function cameUnframed(method: string, fields: object | undefined): boolean {
  return unframed.get(fields!) === method;
}
