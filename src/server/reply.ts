/** Small jobs on a reply before it is written. */
import { asBytes, isBytes } from "../core/bytes.ts";
import { encodeLatin1 } from "../core/latin1.ts";
import { isNodeStream } from "../core/node_stream.ts";
import { Fields } from "../http/fields.ts";
import { factsOfConnection } from "../http/parsing/framing.ts";
import { Fact } from "../http/parsing/state.ts";
import { PIECE_SIZE } from "../sockets/socket.ts";
import type { Reply } from "./types.ts";

/** Takes what a handler has returned. An `ArrayBuffer` becomes bytes, so that it gets a length. */
export function checkReply(reply: Reply | void): Reply {
  if (typeof reply !== "object" || reply === null) {
    throw new TypeError("A handler must return a response, unless it has called takeOver()");
  }
  if ("headers" in reply) throw new TypeError("A raw reply has fields, not headers");
  const bytes = typeof reply.body === "object" ? asBytes(reply.body) : undefined;
  return bytes === undefined || bytes === reply.body ? reply : { ...reply, body: bytes };
}

/** For a reply that has to wait: meanwhile its handler may reuse the fields and the bytes. */
export function copyOf({ status, reason, version, fields, body }: Reply): Reply {
  if (isBytes(body) && body.length <= PIECE_SIZE) body = new Uint8Array(body);
  // An error with no listener ends the process. The stream keeps it for whoever reads.
  if (typeof body === "object" && body !== null && isNodeStream(body)) body.on("error", () => {});
  return { status, reason, version, fields: new Fields(fields), body };
}

/** Whoever sends Upgrade must name it in Connection (RFC 9110 §7.8). */
export function withUpgradeOption(fields: Fields): Fields {
  const options = encodeLatin1(fields.get("connection") ?? "");
  if (factsOfConnection(options, 0, options.length) & Fact.asksUpgrade) return fields;
  return new Fields([...fields, ["Connection", "Upgrade"]]);
}

let date: { second: number; line: Uint8Array } | undefined;

/** RFC 9110 §6.6.1 */
export function dateLine(): Uint8Array {
  const second = Math.floor(Date.now() / 1000);
  if (second !== date?.second) {
    date = { second, line: encodeLatin1(`Date: ${new Date(second * 1000).toUTCString()}\r\n`) };
  }
  return date.line;
}
