/** How a scanner is called, reads its input and tells its result. */
import {
  actionNumbers,
  actionsNamed,
  type Grammar,
  type Machine,
  type State,
} from "./automaton.ts";
import { hex } from "./byte_set.ts";
import { camelCase, pascalCase } from "./names.ts";
import { STATE } from "./runtime.ts";

/**
 * What a scanner reads: the next token of a stream, which more bytes may yet lengthen, or the
 * whole of a range of bytes or of text. A reader is a scanner of a stream that calls its driver,
 * and a resumer one that begins in the middle of a token.
 */
export type Subject = "stream" | "reader" | "resumer" | "range" | "text";

export function isStream(subject: Subject): boolean {
  return subject !== "range" && subject !== "text";
}

/**
 * A mask that changes no position in a stream, whose chunks are shorter. It proves to an engine
 * that `at++` cannot overflow and that an index has no sign, which saves two steps for each byte.
 */
export const POSITION = "0x3fffffff";

export interface Frame extends Ends {
  readonly subject: Subject;
  /** The statement that puts the byte at `at` in `byte`, and the expression that moves on. */
  readonly read: string;
  readonly increment: string;
}

interface Ends {
  /** The statements that end it with a match. */
  readonly matched: string;
  giveUp(state: State): string;
  /** What a mark records. */
  readonly position: string;
  /** Makes a function of `body`, which uses `at`, `end`, `byte` and `fired`. */
  wrap(body: readonly string[]): string;
}

export function frameOf(grammar: Grammar, machine: Machine, subject: Subject): Frame {
  return {
    ...endsOf(grammar, machine, subject),
    subject,
    read: subject === "text" ? "byte = text.charCodeAt(at);" : "byte = bytes[at];",
    increment: isStream(subject) ? "at++" : "at = at + 1 | 0",
  };
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function endsOf(grammar: Grammar, machine: Machine, subject: Subject): Ends {
  const name = pascalCase(machine.name), range = "at: number, end: number";
  switch (subject) {
    case "stream":
      return returning("at", "-1", `scan${name}(source: Source, ${range}): number`, [
        "const bytes = source.chunk;",
        `at &= ${POSITION}, end &= ${POSITION};`,
      ]);
    case "range":
      return returning("true", "false", `is${name}(bytes: Uint8Array, ${range}): boolean`);
    case "text":
      return returning("true", "false", `is${name}Text(text: string, ${range}): boolean`);
    case "reader":
      return calling(grammar, machine);
    case "resumer":
      return resuming(name);
  }
}

function returning(match: string, miss: string, signature: string, first: string[] = []): Ends {
  return {
    matched: `marks[0] = fired; return ${match};`,
    position: "at",
    giveUp: () => `return ${miss};`,
    wrap: (body) =>
      `export function ${signature} {
  ${[...first, "let byte = 0, fired = 0;", ...body].join("\n  ")}
}`,
  };
}

/**
 * A scanner is too long for an engine to inline in its driver, but a driver's step is short enough
 * to be inlined in the scanner. So the scanner calls the step, and a token costs one call, not two.
 *
 * `onMatch` takes a match, unless that fired an `on_*` action, which has a handler of its own.
 * `onMiss` is told how many bytes were good, and finds in the registers all that the tables need to
 * go on from there. Make each reader once: engines specialize a closure only while it has no twin.
 */
function calling(grammar: Grammar, { name, states }: Machine): Ends {
  const used = states.flatMap(({ edges, leaving }) => [leaving, ...edges.map((e) => e.actions)])
    .reduce((all, actions) => all | actions);
  const special = actionNumbers(used & actionsNamed(grammar, "on_"))
    .map((action) => ({ bit: hex(1 << action), handler: camelCase(grammar.actions[action]) }));
  const handlers = ["onMatch", ...special.map(({ handler }) => handler), "onMiss"];
  return {
    matched: [
      "marks[0] = fired;",
      ...special.map(({ bit, handler }) => `if (fired & ${bit}) return ${handler}(driver, at);`),
      "return onMatch(driver, at);",
    ].join(" "),
    position: "at",
    giveUp: leaveScan,
    wrap: (body) =>
      `export function ${camelCase(name)}Reader<Driver extends Reader, Token>(
  { ${handlers.join(", ")} }: Handlers<${handlers.map((h) => `"${h}"`).join(" | ")}, Driver, Token>,
): (driver: Driver) => Token {
  return function read${pascalCase(name)}(driver: Driver): Token {
    const source = driver.input;
    const bytes = source.chunk, end = source.end & ${POSITION};
    let at = source.at & ${POSITION}, byte = 0, fired = 0, state = 1;
    scan: if (source.held === 0) {
      ${body.join("\n      ")}
    }
    marks[0] = fired;
    marks[${STATE}] = state;
    return onMiss(driver, at - source.at);
  };
}`,
  };
}

/** `body` holds the cases of a switch on the state. */
function resuming(name: string): Ends {
  return {
    matched: "marks[0] = fired; return at;",
    position: "held + at",
    giveUp: leaveScan,
    wrap: (body) =>
      `export function resume${name}(source: Reader["input"], held: number): number {
  const bytes = source.chunk, end = source.end & ${POSITION};
  let at = 0, byte = 0, fired = marks[0], state = marks[${STATE}];
  scan: switch (state) {
    ${body.join("\n    ")}
  }
  marks[0] = fired;
  marks[${STATE}] = state;
  return ~at;
}`,
  };
}

function leaveScan({ id }: State): string {
  return `{ state = ${id}; break scan; }`;
}
