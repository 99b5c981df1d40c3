/** Standard output and standard error, and the ways of showing bytes that the subcommands share. */
import { isatty } from "node:tty";
import { codeOf, OutputClosed, systemFailure } from "./failure.ts";
import { STDERR, STDOUT, writeAll } from "./system.ts";

/** How much of a payload a listing shows. */
export const PREVIEW_BYTES = 60;

const BUFFER_BYTES = 64 * 1024;
const ERASE_LINE = "\r\x1b[K";
const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));
const encoder = new TextEncoder();

export class Output {
  readonly isTerminal: boolean = isatty(STDOUT);
  readonly #buffer = new Uint8Array(BUFFER_BYTES);
  #length = 0;
  #hasStatus = false;

  /** Prints `bytes` as they are. Escape whatever came from the input if `isTerminal`. */
  write(bytes: Uint8Array): void {
    const isLarge = bytes.length > BUFFER_BYTES / 4;
    if (isLarge || this.#length + bytes.length > BUFFER_BYTES) this.flush();
    if (isLarge) return this.#send(bytes);
    this.#buffer.set(bytes, this.#length);
    this.#length += bytes.length;
  }

  text(text: string): void {
    for (;;) {
      const { read, written } = encoder.encodeInto(text, this.#buffer.subarray(this.#length));
      this.#length += written;
      if (read === text.length) return;
      this.flush();
      text = text.slice(read);
    }
  }

  line(text: string): void {
    this.text(`${text}\n`);
  }

  flush(): void {
    const length = this.#length;
    this.#length = 0;
    if (length > 0) this.#send(this.#buffer.subarray(0, length));
  }

  /** Writes a message to standard error, after all that has been printed. */
  warn(message: string): void {
    this.flush();
    this.clearStatus();
    tell(`weir: ${message}\n`);
  }

  /** Shows a line on standard error, which must be a terminal, until something takes its place. */
  showStatus(message: string): void {
    tell(`${ERASE_LINE}weir: ${message}`);
    this.#hasStatus = true;
  }

  clearStatus(): void {
    if (this.#hasStatus) tell(ERASE_LINE);
    this.#hasStatus = false;
  }

  #send(bytes: Uint8Array): void {
    if (this.isTerminal) this.clearStatus();
    try {
      writeAll(STDOUT, bytes);
    } catch (error) {
      if (codeOf(error) === "EPIPE") throw new OutputClosed();
      throw systemFailure("write the output", error as Error);
    }
  }
}

function tell(text: string): void {
  try {
    writeAll(STDERR, encoder.encode(text));
  } catch {
    // There is nowhere left to report it, and the results may still be wanted.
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
