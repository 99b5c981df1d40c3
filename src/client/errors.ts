/** What a client says of an upstream, besides what the parser does. */
import { escapeText, type ParseError, parseError } from "../core/error.ts";
import type { Socket } from "../sockets/socket.ts";
import type { ConnectionState } from "./state.ts";

const TIMEOUTS = {
  send: ["send-timeout", "it took no more of the request in time"],
  head: ["head-timeout", "the response's head did not arrive in time"],
  body: ["body-timeout", "no more of the response's body arrived in time"],
};

export function timeoutError(name: keyof typeof TIMEOUTS, offset: number): ParseError {
  const [code, detail] = TIMEOUTS[name], advice = `Raise timeouts.${name} to wait longer.`;
  return parseError("Upstream too slow", detail, { code, offset, status: 504 }, advice);
}

export function isSendTimeout(failure: unknown): boolean {
  return failure instanceof DOMException && failure.name === "TimeoutError";
}

/** For a socket that has ended or failed before its response did. */
export function lossError({ failure, received: offset }: Socket): ParseError {
  if (isSendTimeout(failure)) return timeoutError("send", offset);
  if (failure === undefined) return cutShort("the connection has closed", offset);
  const message = escapeText(failure instanceof Error ? failure.message : String(failure));
  return Object.assign(cutShort(`the connection failed (${message})`, offset), { cause: failure });
}

/** For a request that finds the connection closed, or bytes that nobody asked for. */
export function unsentError(socket: Socket): ParseError {
  const error = socket.failure === undefined
    ? cutShort("the connection closed before the request was sent", socket.received)
    : lossError(socket);
  return Object.assign(error, { responseBegan: false });
}

function cutShort(detail: string, offset: number): ParseError {
  return parseError("Response cut short", detail, { code: "cut-short", offset, status: 502 });
}

/** RFC 9110 §7.8 */
export function upgradeError(offset: number): ParseError {
  const details = { code: "bad-upgrade", offset, status: 502 };
  return parseError("Bad upgrade", "a 101 answers a request that offered none", details);
}

/** For a `send()` that is the caller's mistake. */
export function misuseError(state: ConnectionState): TypeError {
  if (state === "closed") return new TypeError("send() comes after close()");
  if (state !== "busy") return new TypeError("send() comes after the connection has left HTTP");
  return new TypeError(
    "A connection takes one request at a time, and its response's body must be read first",
  );
}
