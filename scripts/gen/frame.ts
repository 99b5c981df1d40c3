/** How a scanner is called, reads its input and tells its result. */
import type { Machine } from "./automaton.ts";
import { pascalCase } from "./names.ts";
import { FIRED } from "./runtime.ts";

/**
 * What a scanner reads: the next token of a stream, which more bytes may yet lengthen, or the
 * whole of a range of bytes or of text.
 */
export type Subject = "stream" | "range" | "text";

/**
 * A mask that changes no position in a stream, whose chunks are shorter. It proves to an engine
 * that `at++` cannot overflow and that an index has no sign, which saves two steps for each byte.
 */
export const POSITION = "0x3fffffff";

export interface Frame {
  readonly subject: Subject;
  /** The statement that puts the byte at `at` in `byte`, and the expression that moves on. */
  readonly read: string;
  readonly increment: string;
  /** The statements that end the scanner with a match, and without one. */
  readonly matched: string;
  readonly giveUp: string;
  /** Makes a function of `body`, which uses `at`, `end`, `byte` and `fired`. */
  wrap(body: readonly string[]): string;
}

export function frameOf(machine: Machine, subject: Subject): Frame {
  const name = pascalCase(machine.name), range = "at: number, end: number";
  const streams = subject === "stream";
  const signature = {
    stream: `scan${name}(bytes: Uint8Array, ${range}): number`,
    range: `is${name}(bytes: Uint8Array, ${range}): boolean`,
    text: `is${name}Text(text: string, ${range}): boolean`,
  }[subject];
  const first = streams ? [`at &= ${POSITION}, end &= ${POSITION};`] : [];
  return {
    subject,
    read: subject === "text" ? "byte = text.charCodeAt(at);" : "byte = bytes[at];",
    increment: streams ? "at++" : "at = at + 1 | 0",
    matched: `marks[${FIRED}] = fired; return ${streams ? "at" : "true"};`,
    giveUp: `return ${streams ? "-1" : "false"};`,
    wrap: (body) =>
      [
        `export function ${signature} {`,
        ...indent([...first, "let byte = 0, fired = 0;", ...body]),
        "}",
      ].join("\n"),
  };
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
