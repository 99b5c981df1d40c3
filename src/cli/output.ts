/** Standard output, buffered, and the ways of showing bytes that the subcommands share. */
import { systemFailure } from "./command.ts";

/** Whoever was reading has gone, as `head` does. That is no fault. */
export class OutputClosed extends Error {}

/** How much of a payload a listing shows. */
export const PREVIEW_BYTES = 60;

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));
const encoder = new TextEncoder();

export class Output {
  readonly isTerminal: boolean = Deno.stdout.isTerminal();
  beforeWrite?: () => void;
  #buffer = new Uint8Array(64 * 1024);
  #length = 0;

  /** Copies `bytes` as they are. Escape whatever came from the input if `isTerminal`. */
  write(bytes: Uint8Array): void {
    this.#reserve(bytes.length).set(bytes);
    this.#length += bytes.length;
  }

  text(text: string): void {
    this.#length += encoder.encodeInto(text, this.#reserve(text.length * 3)).written;
  }

  line(text: string): void {
    this.text(`${text}\n`);
  }

  async flush(): Promise<void> {
    const length = this.#length;
    if (length > 0) this.beforeWrite?.();
    this.#length = 0;
    try {
      for (let at = 0; at < length;) {
        at += await Deno.stdout.write(this.#buffer.subarray(at, length));
      }
    } catch (error) {
      if (error instanceof Deno.errors.BrokenPipe) throw new OutputClosed();
      throw systemFailure("write the output", error as Error);
    }
  }

  #reserve(size: number): Uint8Array {
    if (this.#length + size > this.#buffer.length) {
      const grown = new Uint8Array((this.#length + size) * 2);
      grown.set(this.#buffer.subarray(0, this.#length));
      this.#buffer = grown;
    }
    return this.#buffer.subarray(this.#length);
  }
}

/** One row of a token listing. */
export function tokenLine(offset: number, token: string, detail: string = ""): string {
  return `${String(offset).padStart(8)}  ${token.padEnd(11)}  ${detail}`.trimEnd();
}

export function hex(bytes: Uint8Array, separator: string = ""): string {
  return Array.from(bytes, (byte) => HEX[byte]).join(separator);
}

/** JSON in printable ASCII alone: `JSON.stringify` leaves DEL and the C1 controls raw. */
export function safeJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
