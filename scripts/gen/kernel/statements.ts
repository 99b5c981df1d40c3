/**
 * The functions, variables and control flow of a kernel. A function's body is a callback, which runs
 * once while the kernel is generated; each statement that it calls adds to the function's text.
 */
import type { Grammar } from "../automaton.ts";
import { GeneratorError } from "../error.ts";
import { indent } from "../frame.ts";
import type { Tables } from "./tables.ts";
import { I32, I64, type Int, int, type Long, long } from "./values.ts";

/** The kernel that is being generated. */
export interface Module {
  readonly grammars: ReadonlyMap<string, Grammar>;
  readonly tables: Tables;
  /** The functions that have been exported or called, by name. */
  readonly functions: Map<string, Func>;
  /** The locals of its jobs, in the order in which they were first used. */
  readonly locals: Set<string>;
}

/** The function that is being written. */
interface Body {
  readonly module: Module;
  lines: string[];
  readonly types: Map<string, string>;
  readonly openLabels: Set<Label>;
  readonly names: Map<string, number>;
  hasResult: boolean;
}

let body: Body;

export function currentModule(): Module {
  return body.module;
}

export function emit(...lines: string[]): void {
  body.lines.push(...lines);
}

/** A local, or a place in memory. */
export class Variable extends I32 {
  readonly #assignment: (value: string) => string;

  constructor(code: string, assignment: (value: string) => string) {
    super(code);
    this.#assignment = assignment;
  }

  set(value: Int): void {
    emit(this.#assignment(int(value).code));
  }

  increase(amount: Int = 1): void {
    this.set(this.add(amount));
  }
}

export class LongVariable extends I64 {
  constructor(private readonly name: string) {
    super(`(local.get $${name})`);
  }

  set(value: Long): void {
    emit(`(local.set $${this.name} ${long(value).code})`);
  }
}

/** The local or parameter of this name in whichever function uses it. */
export function register(name: string): Variable {
  return new Variable(`(local.get $${name})`, (value) => `(local.set $${name} ${value})`);
}

/** Declares a local. Its `name` is for readers of the generated text. */
export function local(name: string, value: Int): Variable {
  const variable = register(unique(name));
  variable.set(value);
  return variable;
}

export function longLocal(name: string, value: Long): LongVariable {
  const own = unique(name), variable = new LongVariable(own);
  body.types.set(own, "i64");
  variable.set(value);
  return variable;
}

function unique(name: string): string {
  const count = (body.names.get(name) ?? 0) + 1;
  body.names.set(name, count);
  return `${name}.${count}`;
}

/** The end of a block, or the start of a loop. */
export class Label {
  constructor(private readonly name: string) {}

  get code(): string {
    if (body.openLabels.has(this)) return `$${this.name}`;
    throw new GeneratorError(`the label ${this.name} is used outside its block`);
  }

  go(): void {
    emit(`(br ${this.code})`);
  }

  goIf(condition: I32): void {
    emit(`(br_if ${this.code} ${condition.code})`);
  }

  goUnless(condition: I32): void {
    this.goIf(condition.isZero());
  }
}

/** To go to the label is to leave the block. */
export function block(name: string, write: (leave: Label) => void): void {
  labelled("block", name, write);
}

/** To go to the label is to go round again. The loop ends where its body does. */
export function loop(name: string, write: (again: Label) => void): void {
  labelled("loop", name, write);
}

export function when(condition: I32, then: () => void, otherwise?: () => void): void {
  const arms = [...nested("then", then), ...otherwise ? nested("else", otherwise) : []];
  emit(...nested(`if ${condition.code}`, () => emit(...arms)));
}

export function repeatWhile(condition: I32, write: () => void): void {
  loop("while", (again) => when(condition, () => (write(), again.go())));
}

/** Leaves the function. */
export function give(result?: Int): void {
  body.hasResult ||= result !== undefined;
  emit(result === undefined ? "(return)" : `(return ${int(result).code})`);
}

function labelled(keyword: string, name: string, write: (label: Label) => void): void {
  const own = unique(name), label = new Label(own);
  body.openLabels.add(label);
  emit(...nested(`${keyword} $${own}`, () => write(label)));
  body.openLabels.delete(label);
}

function nested(opener: string, write: () => void): string[] {
  const outer = body.lines, lines: string[] = body.lines = [];
  write();
  body.lines = outer;
  return [`(${opener}`, ...indent(lines), ")"];
}

/** The locals that generated scanners use and that are not `i32`. */
const SCANNER_TYPES = [["vector", "v128"], ["stops", "i64"]] as const;

/** A function with so many locals is a job. Parameters take the first numbers, up to so many. */
const FEWEST_ALIGNED = 16, MOST_PARAMETERS = 6;

/**
 * Declares a job's locals so that each has the number that it has in the other jobs. The code that
 * they share is then the same bytes, which are packed only once.
 */
function aligned(own: string[], parameters: number, shared: Set<string>): string[] {
  if (own.length < FEWEST_ALIGNED) return own;
  for (const local of own) shared.add(local);
  const unused = "(local i32)";
  return [
    ...Array(Math.max(0, MOST_PARAMETERS - parameters)).fill(unused),
    ...[...shared].map((local) => own.includes(local) ? local : unused),
  ];
}

export class Func<Parameter extends string = string> {
  readonly #write: (parameters: Record<Parameter, Variable>) => void;
  /** Where the description declares it, for errors that no statement is to blame for. */
  readonly #declaration = new GeneratorError();
  #text: string[] | undefined;
  #hasResult = false;

  constructor(
    readonly name: string,
    readonly parameters: readonly Parameter[],
    write: (parameters: Record<Parameter, Variable>) => void,
  ) {
    this.#write = write;
  }

  /** Calls the function here, once. It must not lead back to its caller. */
  call(given: Record<Parameter, Int>): I32 {
    this.textIn(body.module);
    const values = this.parameters.map((name) => int(given[name]).code);
    const call = `(call $${[this.name, ...values].join(" ")})`;
    if (this.#hasResult) return local(this.name, new I32(call));
    emit(call);
    return int(0);
  }

  /** Adds the function to `module`, with all that it calls. */
  textIn(module: Module): string[] {
    const known = module.functions.get(this.name);
    if (known === this && this.#text) return this.#text;
    if (known) throw this.#fault(known === this ? "calls itself" : "is declared twice");
    module.functions.set(this.name, this);
    const caller = body, types = new Map<string, string>(SCANNER_TYPES);
    body = { module, types, lines: [], openLabels: new Set(), names: new Map(), hasResult: false };
    this.#text = undefined;
    const parameters = Object.fromEntries(this.parameters.map((name) => [name, register(name)]));
    this.#write(parameters as Record<Parameter, Variable>);
    this.#hasResult = body.hasResult;
    this.#text = this.#enclose(body);
    body = caller;
    return this.#text;
  }

  #enclose({ module, lines, types, hasResult }: Body): string[] {
    const named = (use: RegExp): string[] =>
      [...new Set([...lines.join().matchAll(use)].map(([, name]) => name))]
        .filter((name) => !this.parameters.includes(name as Parameter));
    const locals = named(/local\.(?:set|tee) \$([\w.]+)/g);
    const unset = named(/local\.get \$([\w.]+)/g).find((name) => !locals.includes(name));
    if (unset) throw this.#fault(`reads ${unset}, but never sets it`);
    const declarations = locals.map((name) => `(local $${name} ${types.get(name) ?? "i32"})`);
    const signature = this.parameters.map((name) => ` (param $${name} i32)`).join("");
    return [
      `(func $${this.name}${signature}${hasResult ? " (result i32)" : ""}`,
      ...indent([
        ...aligned(declarations, this.parameters.length, module.locals),
        ...lines,
        ...hasResult ? ["(unreachable)"] : [],
      ]),
      ")",
    ];
  }

  #fault(problem: string): GeneratorError {
    this.#declaration.message = `the function ${this.name} ${problem}`;
    return this.#declaration;
  }
}

/** Declares a function of `i32` parameters. It has a result if its body `give`s one. */
export function func<const Parameter extends string>(
  name: string,
  parameters: readonly Parameter[],
  write: (parameters: Record<Parameter, Variable>) => void,
): Func<Parameter> {
  return new Func(name, parameters, write);
}
