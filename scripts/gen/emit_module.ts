/** Puts together the TypeScript module for one grammar. */
import {
  actionsNamed,
  asByteClass,
  type Grammar,
  lengthsByFirstByte,
  type Machine,
} from "./automaton.ts";
import { runsOf } from "./byte_set.ts";
import { ByteTests, emitByteClass } from "./byte_tests.ts";
import { Declarations } from "./declarations.ts";
import { emitPattern } from "./emit_pattern.ts";
import { emitScanner } from "./emit_scanner.ts";
import { emitTables } from "./emit_tables.ts";
import type { Subject } from "./frame.ts";

export function provenance(source: string): string {
  return `Generated from ${source} by \`deno task gen\`. Do not edit.`;
}

export function banner(source: string): string {
  return `// ${provenance(source)}\n// deno-lint-ignore-file`;
}

export function emitModule(
  file: string,
  grammar: Grammar,
  subjectsByMachine: ReadonlyMap<string, readonly Subject[]>,
): string {
  const tests = new ByteTests(), declarations = new Declarations();
  const machines = grammar.machines.map((machine) =>
    emitMachine(grammar, machine, subjectsByMachine.get(machine.name)!, tests)
  );
  // The generator's names are noted first, so that an error blames the grammar's.
  const [marks, quirks, ...helpers] = [
    "// Engines fold a local constant into the code, which they do not do for an import.\n" +
    "const marks = registers;",
    `export const QUIRKS = ${actionsNamed(grammar, "quirk_")};`,
    ...tests.declarations(),
  ].map((code) => declarations.add("the generator", code));
  const actions = grammar.actions.slice(1).map((name, index) =>
    declarations.add(`the action "${name}"`, `export const ${name.toUpperCase()} = ${index + 1};`)
  );
  const sections = [
    banner(`grammar/${file}`),
    `import { byteClass, type Machine, machine, marks as registers, spread } from "./runtime.ts";`,
    marks,
    [...actions, quirks].join("\n"),
    ...helpers,
    ...grammar.machines.map(({ name }, n) =>
      declarations.add(`the machine "${name}"`, machines[n])
    ),
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}

function emitMachine(
  grammar: Grammar,
  machine: Machine,
  subjects: readonly Subject[],
  tests: ByteTests,
): string {
  if (machine.name.endsWith("_pattern")) return emitPattern(grammar, machine);
  const bytes = asByteClass(machine);
  if (bytes !== undefined) {
    return `export const ${machine.name.toUpperCase()}: Uint8Array = ${emitByteClass(bytes)};`;
  }
  const quirks = actionsNamed(grammar, "quirk_");
  return [
    emitTables(machine, quirks, subjects.includes("stream") ? tests : undefined),
    ...emitLengths(machine, subjects),
    ...subjects.map((subject) => emitScanner(grammar, machine, subject, tests)),
  ].join("\n\n");
}

/** Lets a driver rule most ranges out without a call. */
function emitLengths(machine: Machine, subjects: readonly Subject[]): string[] {
  const lengths = subjects.includes("range") && lengthsByFirstByte(machine);
  if (!lengths) return [];
  const table = `/* @__PURE__ */ spread(new Int32Array(256), [${runsOf(lengths)}])`;
  return [`export const ${machine.name.toUpperCase()}_LENGTHS: Int32Array = ${table};`];
}
