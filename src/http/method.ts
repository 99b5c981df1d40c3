/** What a request's method says about it. */
import { TOKEN_BYTES } from "../../gen/http_values.ts";

/** Any token is a method (RFC 9112 §3.1). */
export function isMethod(text: unknown): boolean {
  if (typeof text !== "string") return false;
  for (let i = 0; i < text.length; i++) if (TOKEN_BYTES[text.charCodeAt(i)] !== 1) return false;
  return text !== "";
}

/** Requests that have no body unless a field or a length says so (RFC 9110 §9.3). */
export const BARE_METHODS = ["GET", "HEAD", "DELETE", "CONNECT", "OPTIONS", "TRACE"];
