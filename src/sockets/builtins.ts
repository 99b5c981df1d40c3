/** The parts of Node's modules that the server uses, so that checking it needs no `@types/node`. */

export interface NetSocket {
  readonly remoteAddress?: string;
  readonly remotePort?: number;
  readonly localAddress?: string;
  /** Only on a TLS socket. */
  readonly encrypted?: boolean;
  allowHalfOpen: boolean;
  readonly destroyed: boolean;
  readonly readableEnded: boolean;
  /** How many bytes have been written, but not yet taken by the system. */
  readonly writableLength: number;
  readonly errored?: unknown;
  on(event: "data", listener: (bytes: Uint8Array) => void): this;
  on(event: "end" | "error" | "close", listener: (error?: unknown) => void): this;
  write(bytes: Uint8Array, done?: (error?: unknown) => void): void;
  end(done?: () => void): this;
  unshift(bytes: Uint8Array): void;
  pause(): void;
  resume(): void;
  destroy(): void;
  setNoDelay?(isOn: boolean): void;
  ref?(): void;
  unref?(): void;
  _write(bytes: Uint8Array, encoding: string, done: (error?: unknown) => void): void;
  _writev?: ((pieces: unknown, done: (error?: unknown) => void) => void) | null;
  readonly _handle?: NetHandle | null;
  readonly _parent?: NetSocket | null;
}

/** Private to the runtime. */
export interface NetHandle {
  /** Only on a TLS handle of Deno's. */
  readonly _attachNativeHandle?: unknown;
  readonly _nativeTcpHandle?: NetHandle;
  readonly _parent?: NetHandle;
  readStart(): void;
  readStop(): void;
  /** As on Bun, where it takes no argument. */
  shutdown(): void;
}

export interface NetServer {
  on(event: "connection" | "secureConnection", listener: (socket: NetSocket) => void): this;
  on(event: "tlsClientError", listener: (error: unknown, socket: NetSocket) => void): this;
  on(event: "error" | "close", listener: (error: unknown) => void): this;
  once(event: "listening", listener: () => void): this;
  listen(options: object): void;
  _listen2?(address: string, port: number, family: number, backlog: number): void;
  address(): { address: string; port: number } | string | null;
  readonly listening: boolean;
  close(): void;
  ref(): void;
  unref(): void;
}

/** Calls `task` with `self` and `args`, in the async context in which it was made. */
interface AsyncResource {
  runInAsyncScope<Args extends unknown[]>(
    task: (...args: Args) => void,
    self?: undefined,
    ...args: Args
  ): void;
}

type Transfer = (
  descriptor: number,
  bytes: Uint8Array,
  offset: number,
  length: number,
  position: number | null,
  done: (error: Error | null, count: number) => void,
) => void;

interface Modules {
  "node:async_hooks": { AsyncResource: new (type: string) => AsyncResource };
  "node:cluster": { isWorker: boolean };
  "node:fs": {
    lstatSync(
      path: string,
      options: { bigint: true },
    ): { dev: bigint; ino: bigint; isFile(): boolean };
    writeFileSync(path: string, text: string, options: { flag: string }): void;
    linkSync(from: string, to: string): void;
    renameSync(from: string, to: string): void;
    unlinkSync(path: string): void;
    openSync(path: string, flags: string, mode: number): number;
    closeSync(descriptor: number): void;
    read: Transfer;
    write: Transfer;
  };
  "node:os": { tmpdir(): string };
  "node:net": {
    Socket: unknown;
    createServer(options: object): NetServer;
    connect(path: string): NetSocket;
    /** 4, 6, or 0 for a name. */
    isIP(hostname: string): number;
  };
  "node:process": {
    versions: { node: string; undici?: string };
    on(event: "exit", listener: () => void): void;
    off(event: "exit", listener: () => void): void;
  };
  "node:timers": { setImmediate(callback: () => void): void };
}

interface Host {
  process?: { getBuiltinModule?<Name extends keyof Modules>(name: Name): Modules[Name] };
}

export function hasBuiltins(): boolean {
  return typeof (globalThis as Host).process?.getBuiltinModule === "function";
}

/** Not an import, which would keep this subpath from loading in a browser. */
export function builtin<Name extends keyof Modules>(name: Name): Modules[Name] {
  return (globalThis as Host).process!.getBuiltinModule!(name);
}
