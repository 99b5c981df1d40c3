/** Keeps the bytes of a rewindable body: in memory while they are few, and then in a file. */
import { GrowableBuffer } from "../../core/growable_buffer.ts";
import { openTemporaryFile, type TemporaryFile } from "./file.ts";

/** Calls may overlap. They are carried out in order, and none may follow `close()`. */
export class Store {
  size = 0;
  readonly #mostInMemory: number;
  readonly #directory: string | undefined;
  #memory = new GrowableBuffer();
  #file: TemporaryFile | null = null;
  #latestTurn: Promise<unknown> = Promise.resolve();

  constructor(mostInMemory: number, directory: string | undefined) {
    this.#mostInMemory = mostInMemory;
    this.#directory = directory;
  }

  append(bytes: Uint8Array): Promise<void> {
    return this.#inTurn(async () => {
      const size = this.size + bytes.length;
      if (size <= this.#mostInMemory) {
        this.#memory.append(bytes, 0, bytes.length, this.#mostInMemory);
      } else await this.#spill(bytes);
      this.size = size;
    });
  }

  /** A copy of 1 to `most` bytes from `position`, which must be less than `size`. */
  read(position: number, most: number): Promise<Uint8Array<ArrayBuffer>> {
    return this.#inTurn(async () => {
      const count = Math.min(most, this.size - position);
      if (this.#file === null) return this.#memory.bytes.slice(position, position + count);
      const bytes = new Uint8Array(count);
      const filled = await this.#file.read(bytes, position);
      if (filled === 0) throw new Error("The body's temporary file has been cut short");
      return bytes.subarray(0, filled);
    });
  }

  close(): Promise<void> {
    return this.#inTurn(() => {
      this.#memory = new GrowableBuffer();
      this.#file?.close();
    });
  }

  #inTurn<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const turn = this.#latestTurn.then(task);
    this.#latestTurn = turn.catch(() => {});
    return turn;
  }

  async #spill(bytes: Uint8Array): Promise<void> {
    try {
      const file = this.#file ??= openTemporaryFile(this.#directory);
      if (this.#memory.length > 0) await appendAll(file, this.#memory.bytes.subarray(0, this.size));
      this.#memory = new GrowableBuffer();
      await appendAll(file, bytes);
    } catch (cause) {
      const place = this.#directory ?? "the temporary directory";
      const why = (cause as Error).message;
      throw new Error(`Cannot keep the body in ${place} past ${this.size} bytes: ${why}`, {
        cause,
      });
    }
  }
}

async function appendAll(file: TemporaryFile, bytes: Uint8Array): Promise<void> {
  for (let at = 0; at < bytes.length;) at += await file.append(bytes.subarray(at));
}
