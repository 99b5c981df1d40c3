/** How a scanner is called, reads its input and tells its result. */
import {
  actionNumbers,
  type ActionSet,
  actionsLeftToTables,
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
 * and a resumer is a reader that begins in the middle of a token.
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

const READS: Partial<Record<Subject, string>> = {
  text: "byte = text.charCodeAt(at);",
  resumer: "copy[held + at] = byte = bytes[at];",
};

export function frameOf(grammar: Grammar, machine: Machine, subject: Subject): Frame {
  return {
    ...endsOf(grammar, machine, subject),
    subject,
    read: READS[subject] ?? "byte = bytes[at];",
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
      return reading(grammar, machine);
    case "resumer":
      return resuming(grammar, machine);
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

function reading(grammar: Grammar, machine: Machine): Ends {
  return calling(grammar, machine, { noun: "Reader", verb: "read", position: "at" }, (body) => [
    `const bytes = source.chunk, end = source.end & ${POSITION};`,
    `let at = source.at & ${POSITION}, byte = 0, fired = 0, state = 1;`,
    "scan: if (source.held === 0) {",
    ...indent(body),
    "}",
  ]);
}

/**
 * What a resumer scans belongs after the held bytes, so it copies as it goes: in a short chunk, a
 * second loop would cost as much as the first. It gives up where the carry is full, so the carry
 * never grows under it. The first byte is copied twice only to fetch the chunk ahead of the switch.
 */
function resuming(grammar: Grammar, machine: Machine): Ends {
  const avoided = actionsLeftToTables(grammar);
  const restored = actionNumbers(actionsOf(machine) & ~avoided);
  const form = { noun: "Resumer", verb: "resume", position: "held + at" };
  return calling(grammar, machine, form, (body) => [
    "const { bytes: copy, view, registers } = source.carry!;",
    `const bytes = source.chunk, held = source.held & ${POSITION};`,
    `const end = Math.min(source.end, copy.length - held) & ${POSITION};`,
    `let at = 0, byte = 0, fired = registers[0], state = registers[${STATE}];`,
    restored.map((action) => `marks[${action}] = registers[${action}];`).join(" "),
    `scan: if (end > 0 && (fired & ${hex(avoided)}) === 0) {`,
    "  copy[held] = bytes[0];",
    ...indent(body),
    "}",
  ]);
}

/**
 * A scanner is too long for an engine to inline in its driver, but a driver's step is short enough
 * to be inlined in the scanner. So the scanner calls the step, and a token costs one call, not two.
 *
 * `onMatch` takes a match, unless that fired an `on_*` action, which has a handler of its own.
 * `onMiss` is told how many bytes were good, and finds in the registers all that the tables need to
 * go on from there. Make each scanner once: engines specialize a closure only while it has no twin.
 */
function calling(
  grammar: Grammar,
  machine: Machine,
  { noun, verb, position }: { noun: string; verb: string; position: string },
  scan: (body: readonly string[]) => string[],
): Ends {
  const { name } = machine;
  const special = actionNumbers(actionsOf(machine) & actionsNamed(grammar, "on_"))
    .map((action) => ({ bit: hex(1 << action), handler: camelCase(grammar.actions[action]) }));
  const handlers = ["onMatch", ...special.map(({ handler }) => handler), "onMiss"];
  return {
    matched: [
      "marks[0] = fired;",
      ...special.map(({ bit, handler }) => `if (fired & ${bit}) return ${handler}(driver, at);`),
      "return onMatch(driver, at);",
    ].join(" "),
    position,
    giveUp: ({ id }) => `{ state = ${id}; break scan; }`,
    wrap: (body) =>
      `export function ${camelCase(name)}${noun}<Driver extends Reader, Token>(
  { ${handlers.join(", ")} }: Handlers<${handlers.map((h) => `"${h}"`).join(" | ")}, Driver, Token>,
): (driver: Driver) => Token {
  return function ${verb}${pascalCase(name)}(driver: Driver): Token {
    const source = driver.input;
    ${scan(body).join("\n    ")}
    marks[0] = fired;
    marks[${STATE}] = state;
    return onMiss(driver, at - source.at);
  };
}`,
  };
}

function actionsOf({ states }: Machine): ActionSet {
  return states.flatMap(({ edges, leaving }) => [leaving, ...edges.map(({ actions }) => actions)])
    .reduce((all, actions) => all | actions);
}
