/**
 * The file of a Unix socket, which a successor may take over before we have closed.
 *
 * Closing a listener removes whatever is at its path by then, and no runtime can be told not to. So
 * a successor's file gets a second name meanwhile, and is put back.
 */
import { builtin } from "./builtins.ts";
import type { Listener } from "./types.ts";

export class SocketFile {
  readonly path: string;
  /** No other file can have our inode while the socket is open. */
  readonly #identity: string | undefined;

  /** Call it as soon as the socket is bound. An abstract socket has no file, and is never ours. */
  constructor(path: string) {
    this.path = path;
    this.#identity = identify(path);
  }

  get isOurs(): boolean {
    return this.#identity !== undefined && identify(this.path) === this.#identity;
  }

  /** Turns new clients away, and frees the path. */
  remove(): void {
    succeeds(() => builtin("node:fs").unlinkSync(this.path));
  }

  async close(listener: Listener): Promise<void> {
    if (this.#identity === undefined) return await listener.close();
    const fs = builtin("node:fs"), { path } = this;
    const spare = `${path}.${crypto.randomUUID()}`;
    if (this.isOurs) this.remove();
    // An empty file keeps a successor from binding in the very moment that we close.
    const isFree = succeeds(() => fs.writeFileSync(path, "", { flag: "wx" }));
    const hasSpare = !isFree && succeeds(() => fs.linkSync(path, spare));
    await listener.close();
    // Bun 1.3 removes nothing, so the empty file, or both names, may still be there.
    if (isFree) succeeds(() => fs.lstatSync(path, { bigint: true }).isFile() && this.remove());
    if (!hasSpare) return;
    succeeds(() => fs.linkSync(spare, path));
    succeeds(() => fs.unlinkSync(spare));
  }
}

function identify(path: string): string | undefined {
  try {
    const { dev, ino } = builtin("node:fs").lstatSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** A file that cannot be changed must not keep the server from stopping. */
function succeeds(change: () => void): boolean {
  try {
    change();
    return true;
  } catch {
    return false;
  }
}
