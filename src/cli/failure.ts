/** The ways in which the command stops early. */
import { escapeText } from "../core/error.ts";

/** Ends the command with a message and no stack trace: 1 for bad input, 2 for anything else. */
export class Failure extends Error {
  readonly exitCode: number;

  constructor(message: string, exitCode: number = 2) {
    super(message);
    this.exitCode = exitCode;
  }
}

/** Whoever was reading has gone, as `head` does. That is no fault. */
export class OutputClosed extends Error {}

/** Each runtime words these in its own way, around the same codes. */
const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  EACCES: "Permission denied",
  EAGAIN: "It is full, and another program has made it non-blocking",
  EISDIR: "Is a directory",
  ENOENT: "No such file or directory",
  ENOSPC: "No space left on device",
  ENOTDIR: "Not a directory",
};

export function codeOf(error: unknown): string {
  return (error as { code?: string }).code ?? "";
}

/** The failure for a file or stream that the system would not read or write. */
export function systemFailure(action: string, error: Error): Failure {
  const reason = SYSTEM_ERRORS[codeOf(error)] ?? error.message;
  return new Failure(escapeText(`cannot ${action}: ${reason}`));
}
