/** Writes the three protocols. Text is checked by the grammar, so none can add a variable. */
import * as grammar from "../../gen/gateway.ts";
import { checkBytes, concat, isBytes, NO_BYTES } from "../core/bytes.ts";
import { quote } from "../core/error.ts";
import { encodeLatin1 } from "../core/latin1.ts";
import type { Environment } from "./environment.ts";
import { LARGEST_ARRAY } from "./options.ts";

const LARGEST_SCALAR = 2 ** 32 - 1;

/**
 * An SCGI request. `CONTENT_LENGTH` and `SCGI` are put first, and supplied if missing. Without
 * `body` this is only the head, and the caller sends `CONTENT_LENGTH` bytes after it.
 */
export function encodeScgiRequest(
  environment: Readonly<Environment>,
  body?: Uint8Array,
): Uint8Array<ArrayBuffer> {
  const { CONTENT_LENGTH = "0", SCGI = "1", ...rest } = withLength(environment, body);
  const head = block({ CONTENT_LENGTH }, grammar.isFirstScgiVariableText) +
    block({ SCGI }, grammar.isScgiVariableText) + block(rest, grammar.isScgiVariableText);
  return concat([encodeLatin1(`${head.length}:${head},`), body ?? NO_BYTES]);
}

/**
 * A request of Passenger's session protocol. With `body`, `CONTENT_LENGTH` is supplied if missing.
 * Without it this is only the head, and the caller sends any body after it.
 */
export function encodeSessionRequest(
  environment: Readonly<Environment>,
  body?: Uint8Array,
): Uint8Array<ArrayBuffer> {
  const head = block(withLength(environment, body), grammar.isWrittenSessionVariableText);
  return concat([bigEndian(head.length, 4), encodeLatin1(head), body ?? NO_BYTES]);
}

/** A message for Passenger's channel: an array message of strings, or a scalar of bytes. */
export function encodeChannelMessage(
  message: readonly string[] | Uint8Array,
): Uint8Array<ArrayBuffer> {
  if (isBytes(message)) {
    checkSize("A scalar", message.length, LARGEST_SCALAR);
    return concat([bigEndian(message.length, 4), message]);
  }
  if (!Array.isArray(message)) {
    throw new TypeError("A message must be an array of strings, or a Uint8Array");
  }
  const content = Array.from(message, (string, index) => {
    const text = typeof string === "string" ? `${string}\0` : "";
    if (grammar.isChannelStringText(text, 0, text.length)) return text;
    throw new TypeError(`Element ${index} must be a string with no NUL and nothing over U+00FF`);
  }).join("");
  checkSize("An array", content.length, LARGEST_ARRAY);
  return concat([bigEndian(content.length, 2), encodeLatin1(content)]);
}

function withLength(environment: Environment, body: Uint8Array | undefined): Environment {
  if (typeof environment !== "object" || environment === null || Symbol.iterator in environment) {
    throw new TypeError("An environment must be a record of strings");
  }
  if (body === undefined) return environment;
  checkBytes("A body", body);
  const { CONTENT_LENGTH = String(body.length) } = environment;
  if (Number(CONTENT_LENGTH) !== body.length) {
    const declared = quote(String(CONTENT_LENGTH));
    throw new RangeError(`CONTENT_LENGTH is ${declared}, but the body has ${body.length} bytes`);
  }
  return { ...environment, CONTENT_LENGTH };
}

function block(variables: Environment, isVariable: typeof grammar.isScgiVariableText): string {
  return Object.entries(variables).map(([name, value]) => {
    const text = typeof value === "string" ? `${name}\0${value}\0` : "";
    if (isVariable(text, 0, text.length)) return text;
    throw new TypeError(
      `Cannot write the variable ${quote(name)}: it needs a name and a string value, with no NUL ` +
        "and nothing over U+00FF; CONTENT_LENGTH takes digits, and SCGI takes 1",
    );
  }).join("");
}

function checkSize(kind: string, size: number, most: number): void {
  if (size > most) throw new RangeError(`${kind} message holds up to ${most} bytes, not ${size}`);
}

function bigEndian(value: number, width: number): Uint8Array<ArrayBuffer> {
  return Uint8Array.from({ length: width }, (_, at) => value >>> 8 * (width - 1 - at));
}
