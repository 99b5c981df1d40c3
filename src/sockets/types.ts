/** All that the server and the client need of a runtime's listeners and connections. */

/** An IP address and a port, in the shape of `Deno.NetAddr`. */
export interface NetAddr {
  /** Always `"tcp"` here. */
  transport: "tcp" | "udp";
  /** The IP address. */
  hostname: string;
  /** The port. */
  port: number;
}

/** A Unix socket, in the shape of `Deno.UnixAddr`. */
export interface UnixAddr {
  /** Always `"unix"` here. */
  transport: "unix" | "unixpacket";
  /** The socket's file. */
  path: string;
}

/** Where a server listens, or where a client is. */
export type Addr = NetAddr | UnixAddr;

export interface Network {
  /** Throws if it fails at once. A later failure rejects the listener's `ready`. */
  listen(address: ListenAddress): Listener;
  /** Whether the runtime removes a Unix socket's file when an uncaught error ends the process. */
  readonly cleansUpAfterCrash: boolean;
  /** Joins a Unix socket's queue before it returns, and settles when the server has hung up. */
  knock(path: string): Promise<void>;
}

export type ListenAddress = { readonly path: string } | TcpAddress;

export interface TcpAddress {
  readonly port: number;
  readonly hostname: string;
  readonly reusePort?: boolean;
  readonly tcpBacklog?: number;
}

export interface Listener {
  /** Until `ready`, this is the address that was asked for. It is then updated in place. */
  readonly addr: Addr;
  /** `null` if it listens already. */
  readonly ready: Promise<void> | null;
  /** Whether it has been closed, by us or by another. */
  readonly isClosed: boolean;
  /** The next connection, or `null` if no more will come. Await each call before the next. */
  accept(): Promise<Transport | null>;
  /** Turns new clients away, and settles once those that were waiting have been accepted. */
  emptyQueue?(): Promise<void>;
  /** Frees the address. For a Unix socket, the runtime removes whatever file has the bound name. */
  close(): Promise<void>;
  /** Whether listening keeps the process from exiting. */
  holdProcess(holds: boolean): void;
}

/** One connection. */
export interface Transport {
  remoteAddr: Addr;
  /** Whether it is TLS. */
  readonly isSecure: boolean;
  /** Asks for the next bytes, which never come during the call. One more piece may come unasked. */
  read(receiver: Receiver): void;
  /** How many of the bytes were taken. They must stay unchanged until that is known. */
  write(bytes: Uint8Array): number | Promise<number>;
  /** Tells the peer that no more will be sent. Never rejects. */
  closeWrite(): Promise<void>;
  close(): void;
  /** Whether waiting for bytes keeps the process from exiting. */
  holdProcess(holds: boolean): void;
  /** For a transport that would otherwise stop reading when a write fails. */
  readPastFailedWrite?(): void;
}

/** Hears what comes of reading. */
export interface Receiver {
  /** The bytes are never overwritten. */
  receive(bytes: Uint8Array): void;
  /** The peer will send no more, but may still be reading. */
  receiveEnd(): void;
  /** The connection is lost. */
  close(failure?: unknown): void;
}
