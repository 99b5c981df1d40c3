/**
 * Expands a kernel's source, which is WebAssembly text with these forms added:
 *
 * | Form | Becomes |
 * | --- | --- |
 * | `(@const NAME 12)` | nothing; `NAME` stands for the number, in TypeScript too |
 * | `(@cell NAME 3)` | the same for an index of 32-bit cells, which here stands for 12 bytes |
 * | `(@locals)` | the locals that the forms below use |
 * | `(@scan grammar.machine $miss)` | a scanner of the token at `$at`; the window ends at `$end` |
 * | `(@scan grammar.machine $miss grammar.usual)` | the same in less code: a scanner of the usual tokens, and a call for the others. It sets no marks |
 * | `(@match grammar.machine $limit $miss)` | a scanner of all from `$at` to `$limit` |
 * | `(@fired grammar.action)` | whether the action fired in the latest match |
 * | `(@skip grammar.class)` | code that moves `$at` past a run of the class, and reads `$byte` |
 * | `(@skip grammar.class bytewise)` | the same in less code, for a run that is seldom long |
 * | `(@advance)` | code that moves `$at` past one byte |
 * | `(@is grammar.class)` | 1 if `$byte` is in the class, or else 0 |
 * | `(@lanes grammar.class)` | an `i64` with a bit for each of the 64 bytes at `$at` that is in it |
 * | `(@tables)` | the functions that the forms above call, and their data, in the first 16 KiB of memory |
 */
import { asByteClass, type Grammar, type Machine } from "../automaton.ts";
import { type ByteSet, has, hex } from "../byte_set.ts";
import { GeneratorError } from "../error.ts";
import { indent } from "../frame.ts";
import { advance, blockMask, optionalSkip, shortSkip } from "./runs.ts";
import { emitKernelScanner } from "./scanner.ts";
import { Tables } from "./tables.ts";

export interface Expanded {
  readonly text: string;
  readonly constants: ReadonlyMap<string, number>;
}

const REGISTERS = ["begin", "byte", "fired", "shift", "next_shift", "due"];

export function expandKernel(source: string, grammars: ReadonlyMap<string, Grammar>): Expanded {
  const tables = new Tables(), constants = new Map<string, number>(), cells = new Set<string>();

  const called = new Set<string>();

  function grammarOf(reference: string): [Grammar, string] {
    const [stem, name] = reference.split(".");
    if (!grammars.has(stem)) throw new GeneratorError(`there is no grammar "${stem}"`);
    return [grammars.get(stem)!, name];
  }

  function machineOf(reference: string): [Grammar, Machine] {
    const [grammar, name] = grammarOf(reference);
    const machine = grammar.machines.find((each) => each.name === name);
    if (!machine) throw new GeneratorError(`there is no machine "${reference}"`);
    return [grammar, machine];
  }

  function classOf(reference: string): ByteSet {
    const set = asByteClass(machineOf(reference)[1]);
    if (set === undefined) throw new GeneratorError(`${reference} is not a class of bytes`);
    return set;
  }

  function scanner(reference: string, miss: string): string[] {
    return [`;; ${reference}`, ...emitKernelScanner(...machineOf(reference), { miss }, tables)];
  }

  /** It returns where the token ends, or 0, and the actions that fired. */
  function scannerFunction(reference: string): string[] {
    return [
      `(func $${reference} (param $at i32) (result i32 i32)`,
      ...indent([
        ...forms.locals(),
        "(block $miss",
        ...indent([...scanner(reference, "$miss"), "(return (local.get $at) (local.get $fired)))"]),
        "(i32.const 0) (i32.const 0))",
      ]),
    ];
  }

  const forms: Readonly<Record<string, (...words: string[]) => string[]>> = {
    locals() {
      const scanned = [...source.matchAll(/\(@(?:scan|match) (\S+)/g)];
      const marks = scanned.flatMap(([, reference]) => grammarOf(reference)[0].actions.slice(1));
      const locals = [...new Set([...REGISTERS, ...marks])].map((name) => `(local $${name} i32)`);
      return [`(local $vector v128) (local $stops i64) ${locals.join(" ")}`];
    },
    scan(name, miss, usual) {
      if (usual === undefined) return scanner(name, miss);
      called.add(name);
      return [
        "(block $usual (block $unusual",
        ...indent([...scanner(usual, "$unusual"), "(br $usual))"]),
        `(call $${name} (local.get $begin))`,
        "(local.set $fired)",
        `(br_if ${miss} (i32.eqz (local.tee $at))))`,
      ];
    },
    match: (name, limit, miss) => [
      `;; ${name}`,
      ...emitKernelScanner(...machineOf(name), { limit, miss }, tables),
    ],
    fired(reference) {
      const [{ actions }, name] = grammarOf(reference);
      if (!actions.includes(name)) throw new GeneratorError(`there is no action "${reference}"`);
      return [`(i32.and (local.get $fired) (i32.const ${hex(1 << actions.indexOf(name))}))`];
    },
    skip(name, manner) {
      if (has(classOf(name), 0)) throw new GeneratorError(`${name} would skip the window's end`);
      const skip = manner === "bytewise" ? shortSkip : optionalSkip;
      return [`;; ${name}`, ...skip(classOf(name), tables)];
    },
    advance: () => [advance(1)],
    is: (name) => [tables.condition(classOf(name))],
    lanes: (name) => blockMask(classOf(name), tables),
    tables: () => [...[...called].flatMap(scannerFunction), ...tables.segments()],
  };

  function valueOf(name: string): string {
    if (!constants.has(name)) throw new GeneratorError(`there is no constant ${name}`);
    return String(constants.get(name)! * (cells.has(name) ? 4 : 1));
  }

  function expandLine(line: string): string {
    const [code, ...comment] = line.split(";;");
    const definition = /\(@(const|cell) (\w+) (-?\w+)\)/.exec(code);
    if (definition) {
      const [whole, form, name, value] = definition;
      constants.set(name, Number(value));
      if (form === "cell") cells.add(name);
      return line.replace(whole, `;; ${name} = ${valueOf(name)}`);
    }
    const margin = /^ */.exec(code)![0];
    const expanded = code.replace(/\b[A-Z][A-Z_]+\b/g, valueOf).replace(
      /\(@(\w+)([^()]*)\)/g,
      (_, form: string, words: string) => {
        if (!Object.hasOwn(forms, form)) throw new GeneratorError(`there is no form @${form}`);
        return forms[form](...words.trim().split(/\s+/)).join(`\n${margin}`);
      },
    );
    return [expanded, ...comment].join(";;");
  }

  return { text: source.split("\n").map(expandLine).join("\n"), constants };
}
