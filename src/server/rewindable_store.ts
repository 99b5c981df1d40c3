/** Keeps the bytes of a rewindable body: in memory while they are few, and then in a file. */
import { NO_BYTES } from "../core/bytes.ts";

export class Store {
  size = 0;
  readonly #mostInMemory: number;
  readonly #directory: string | undefined;
  #memory = NO_BYTES;
  #file: Deno.FsFile | null = null;
  /** Set only where an open file cannot be removed. */
  #leftover: string | null = null;

  constructor(mostInMemory: number, directory: string | undefined) {
    this.#mostInMemory = mostInMemory;
    this.#directory = directory;
  }

  async append(bytes: Uint8Array): Promise<void> {
    const size = this.size + bytes.length;
    if (size <= this.#mostInMemory) this.#remember(bytes, size);
    else await this.#spill(bytes);
    this.size = size;
  }

  /** A copy of 1 to `most` bytes from `position`, which must be less than `size`. */
  async read(position: number, most: number): Promise<Uint8Array<ArrayBuffer>> {
    const count = Math.min(most, this.size - position);
    if (this.#file === null) return this.#memory.slice(position, position + count);
    const bytes = new Uint8Array(count);
    this.#file.seekSync(position, Deno.SeekMode.Start);
    const filled = await this.#file.read(bytes);
    if (filled === null) throw new Error("The body's temporary file has been cut short");
    return bytes.subarray(0, filled);
  }

  close(): void {
    const file = this.#file, leftover = this.#leftover;
    this.#memory = NO_BYTES;
    this.#file = this.#leftover = null;
    file?.close();
    if (leftover !== null) Deno.removeSync(leftover);
  }

  #remember(bytes: Uint8Array, size: number): void {
    if (size > this.#memory.length) {
      const memory = new Uint8Array(Math.min(Math.max(size, this.size * 2), this.#mostInMemory));
      memory.set(this.#memory);
      this.#memory = memory;
    }
    this.#memory.set(bytes, this.size);
  }

  async #spill(bytes: Uint8Array): Promise<void> {
    try {
      const file = this.#file ?? this.#open();
      if (this.#memory.length > 0) await writeAll(file, this.#memory.subarray(0, this.size));
      this.#memory = NO_BYTES;
      await writeAll(file, bytes);
    } catch (cause) {
      const place = this.#directory ?? "the temporary directory";
      const why = (cause as Error).message;
      throw new Error(`Cannot keep the body in ${place} past ${this.size} bytes: ${why}`, {
        cause,
      });
    }
  }

  /** The file loses its name before it holds a byte, so not even a crash leaves a body behind. */
  #open(): Deno.FsFile {
    const path = Deno.makeTempFileSync({ dir: this.#directory, prefix: "weir-body-" });
    try {
      return this.#file = Deno.openSync(path, { read: true, append: true });
    } finally {
      try {
        Deno.removeSync(path);
      } catch {
        this.#leftover = path;
      }
    }
  }
}

async function writeAll(file: Deno.FsFile, bytes: Uint8Array): Promise<void> {
  for (let at = 0; at < bytes.length;) at += await file.write(bytes.subarray(at));
}
