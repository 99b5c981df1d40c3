/** Checks a method that a caller gives as text. */
import { TOKEN_BYTES } from "../../gen/http_values.ts";

/** Any token is a method (RFC 9112 §3.1). */
export function isMethod(text: unknown): boolean {
  return typeof text === "string" && text !== "" &&
    [...text].every((char) => TOKEN_BYTES[char.charCodeAt(0)] === 1);
}
