/**
 * A listener on a Unix socket, whose path a successor may take over before we have closed.
 *
 * Closing a listener removes whatever has the name that it was bound to, and no runtime can be told
 * not to. So on Node and Bun we bind a temporary name, move the file from there to its path, and
 * remove it ourselves. On Deno that would leave the file behind after a crash, which no code of ours
 * hears of. There, and if moving fails, we bind the path itself and guard it while we close.
 */
import { builtin } from "./builtins.ts";
import type { Addr, Listener, Network, Transport } from "./types.ts";

/** In bytes, on macOS. Linux allows 107. */
const LONGEST_PATH = 103;

/** One listener for all servers, since Node warns of more than ten. */
const exitTasks = /* @__PURE__ */ new Set<() => void>();

export class UnixListener implements Listener {
  readonly addr: Addr;
  readonly ready: Promise<void> | null;
  readonly #network: Network;
  readonly #path: string;
  readonly #listener: Listener;
  readonly #isMoved: boolean;
  /** No other file can have our inode while the socket is open. An abstract socket has none. */
  #identity: string | undefined;
  #accepted = 0;

  constructor(network: Network, path: string) {
    const moved = network.cleansUpAfterCrash ? null : listenAndMove(network, path);
    // If the path is in use, this gives the runtime's own error.
    this.#listener = moved?.listener ?? network.listen({ path });
    this.#network = network;
    this.#path = path;
    this.#isMoved = moved !== null;
    this.ready = this.#listener.ready;
    // Until the socket is bound, the file may be another server's.
    if (moved !== null || this.ready === null) this.#identity = moved?.identity ?? identify(path);
    else this.ready.then(() => this.#identity = identify(path), () => {});
    this.addr = moved === null ? this.#listener.addr : { transport: "unix", path };
    if (this.#isMoved) addExitTask(this.#freePath);
  }

  get isClosed(): boolean {
    return this.#listener.isClosed;
  }

  async accept(): Promise<Transport | null> {
    const transport = await this.#listener.accept();
    this.#accepted++;
    // A Unix client has no path of its own, so `Deno.serve` gives the listener's.
    if (transport !== null) transport.remoteAddr = { ...this.addr };
    return transport;
  }

  /**
   * Closing a listener resets the connections in its queue. A Unix socket can lose its name first,
   * which turns new clients away. No call says when the queue is empty, so we join it ourselves.
   */
  async emptyQueue(): Promise<void> {
    if (!this.#isOurs(this.#path)) return;
    // A socket that cannot be reached is closed all the same.
    const visit = this.#network.knock(this.#path).catch(() => {});
    this.#freePath();
    await visit;
    // Some may have come just after us.
    for (let seen = -1; seen < this.#accepted;) {
      seen = this.#accepted;
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
  }

  close(): Promise<void> {
    this.#freePath();
    if (this.#isMoved) removeExitTask(this.#freePath);
    const isHarmless = this.#isMoved || this.#identity === undefined;
    return isHarmless ? this.#listener.close() : this.#closeGuarded();
  }

  holdProcess(holds: boolean): void {
    this.#listener.holdProcess(holds);
  }

  #isOurs(path: string): boolean {
    return this.#identity !== undefined && identify(path) === this.#identity;
  }

  /** A successor may replace the file just after we have looked, so we look again at what we took. */
  readonly #freePath = (): void => {
    const fs = builtin("node:fs"), path = this.#path, taken = temporaryName(path);
    if (!this.#isOurs(path)) return;
    if (!this.#isMoved || !succeeds(() => fs.renameSync(path, taken))) return remove(path);
    if (!this.#isOurs(taken)) link(taken, path);
    remove(taken);
  };

  /** An empty file keeps a successor from binding as we close. One that has bound is put back. */
  async #closeGuarded(): Promise<void> {
    const fs = builtin("node:fs"), path = this.#path, spare = temporaryName(path);
    const isFree = succeeds(() => fs.writeFileSync(path, "", { flag: "wx" }));
    const hasSpare = !isFree && link(path, spare);
    await this.#listener.close();
    // Bun 1.3 removes nothing, so the empty file, or both names, may still be there.
    if (isFree) succeeds(() => fs.lstatSync(path, { bigint: true }).isFile() && remove(path));
    if (!hasSpare) return;
    link(spare, path);
    remove(spare);
  }
}

function listenAndMove(
  network: Network,
  path: string,
): { listener: Listener; identity: string | undefined } | null {
  const bound = temporaryName(path);
  const fits = new TextEncoder().encode(bound).length <= LONGEST_PATH;
  if (!fits || path === "" || path[0] === "\0") return null;
  let listener;
  try {
    listener = network.listen({ path: bound });
  } catch {
    return null;
  }
  listener.ready?.catch(() => {});
  // Unlike renaming, linking fails if the path is in use.
  const identity = identify(bound), isLinked = link(bound, path);
  remove(bound);
  if (isLinked) return { listener, identity };
  listener.close();
  return null;
}

function addExitTask(task: () => void): void {
  if (exitTasks.size === 0) builtin("node:process").on("exit", runExitTasks);
  exitTasks.add(task);
}

function removeExitTask(task: () => void): void {
  exitTasks.delete(task);
  if (exitTasks.size === 0) builtin("node:process").off("exit", runExitTasks);
}

function runExitTasks(): void {
  for (const task of exitTasks) task();
}

function temporaryName(path: string): string {
  return `${path}.${crypto.randomUUID().slice(0, 8)}`;
}

function identify(path: string): string | undefined {
  try {
    const { dev, ino } = builtin("node:fs").lstatSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

function link(from: string, to: string): boolean {
  return succeeds(() => builtin("node:fs").linkSync(from, to));
}

function remove(path: string): void {
  succeeds(() => builtin("node:fs").unlinkSync(path));
}

/** A file that cannot be changed must not keep the server from starting or stopping. */
function succeeds(change: () => void): boolean {
  try {
    change();
    return true;
  } catch {
    return false;
  }
}
