/**
 * Files and the standard streams, by the means that Deno, Node and Bun all have. That means by
 * descriptor: `process.stdin` allocates each chunk and takes a folder for an empty file, and on
 * Bun 1.3 and earlier `process.stdout` does not notice a closed pipe or a full disk.
 *
 * Every call blocks. The command has nothing else to do meanwhile, and a trip to the thread pool
 * takes longer than parsing a chunk does.
 */
import { closeSync, fstatSync, openSync, readSync, writeSync } from "node:fs";
import process from "node:process";
import { isatty } from "node:tty";
import { codeOf } from "./failure.ts";

const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

const RETRY_MS = 2;

export interface Input {
  /** 0 if the size is not known. */
  readonly size: number;
  /** Fills the start of `space`, and says how far: 0 at the end. */
  read(space: Uint8Array): number;
  close(): void;
}

/** Standard input, if there is no `path`. */
export function openInput(path: string | undefined): Input {
  if (path === undefined) return { size: 0, read: (space) => read(STDIN, space), close() {} };
  const file = openSync(path, "r");
  return {
    size: fstatSync(file).size,
    read: (space) => read(file, space),
    close: () => closeSync(file),
  };
}

function read(descriptor: number, space: Uint8Array): number {
  try {
    return whenReady(() => readSync(descriptor, space, 0, space.length, null));
  } catch (error) {
    // Windows ends a pipe with an error.
    if (codeOf(error) === "EOF") return 0;
    throw error;
  }
}

export function writeAll(descriptor: typeof STDOUT | typeof STDERR, bytes: Uint8Array): void {
  // A Windows console shows UTF-8 rightly only through the stream, which may keep what it is given.
  if (process.platform === "win32" && isatty(descriptor)) {
    (descriptor === STDOUT ? process.stdout : process.stderr).write(bytes.slice());
    return;
  }
  for (let at = 0; at < bytes.length;) {
    const write = (): number => writeSync(descriptor, bytes, at, bytes.length - at);
    // Deno reports EAGAIN even after it has written a part, which a second try would repeat.
    at += "Deno" in globalThis ? write() : whenReady(write);
  }
}

/** Sleeps and tries again if some other program has left the descriptor non-blocking. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}
