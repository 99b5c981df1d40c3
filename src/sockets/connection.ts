/** The kinds of connection that a caller may hold, and the one socket that is made of any of them. */
import type { RequestParser, ResponseParser } from "../http/parsing/parser.ts";
import type { NetSocket } from "./builtins.ts";
import { DenoTransport } from "./deno.ts";
import { NodeTransport } from "./node.ts";
import { Socket } from "./socket.ts";
import { type StreamPair, StreamTransport } from "./streams.ts";
import type { Transport } from "./types.ts";

/** A `Deno.Conn`, a Node `Duplex` such as a TCP or TLS socket, or a pair of web streams. */
export type Connection =
  | {
    /** What the peer sends. */
    readonly readable: ReadableStream<Uint8Array>;
    /** What the peer is sent. */
    readonly writable: WritableStream<Uint8Array>;
  }
  | {
    /** As on a Node `Duplex`. */
    allowHalfOpen: boolean;
    /** As on a Node `Duplex`. */
    write(bytes: Uint8Array): boolean;
    /** As on a Node `Duplex`. */
    destroy(): unknown;
  };

/** Takes `connection` over. `sendSweeps` is how long one write may take. */
export function openSocket<Parser extends RequestParser | ResponseParser>(
  connection: Connection,
  parser: Parser,
  sendSweeps: number,
): Socket<Parser> {
  return new Socket(transportOf(connection), parser, sendSweeps);
}

/** Throws a `TypeError` for what is no connection. */
export function transportOf(connection: Connection): Transport {
  // A `Deno.Conn` has streams too, but they are slower and cannot end one direction alone.
  if (hasMethods(connection, "read", "write", "closeWrite", "close")) {
    return new DenoTransport(connection as Deno.Conn);
  }
  if (hasMethods(connection, "on", "pause", "write", "destroy")) {
    return new NodeTransport(connection as unknown as NetSocket);
  }
  const { readable, writable } = (connection ?? {}) as Partial<StreamPair>;
  if (hasMethods(readable, "getReader") && hasMethods(writable, "getWriter")) {
    return new StreamTransport(connection as StreamPair);
  }
  throw new TypeError("A connection must be a Deno.Conn, a Node Duplex or { readable, writable }");
}

export function hasMethods(value: unknown, ...names: PropertyKey[]): boolean {
  return names.every((name) => typeof Object(value)[name] === "function");
}
