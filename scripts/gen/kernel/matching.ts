/**
 * The statements of a kernel that come from the grammars. A `reference` names a machine, a class or
 * an action, as in `"json.string"`. They work on four registers, which are locals of each function
 * that uses them, or its parameters of the same names.
 */
import { asByteClass, type Grammar, type Machine } from "../automaton.ts";
import { type ByteSet, has } from "../byte_set.ts";
import { GeneratorError } from "../error.ts";
import { blockMask, optionalSkip, shortSkip } from "./runs.ts";
import { emitKernelScanner } from "./scanner.ts";
import { currentModule, emit, type Label, register, type Variable } from "./statements.ts";
import { I32, I64 } from "./values.ts";

type Reference = `${string}.${string}`;

/** The address of the next byte. */
export const at: Variable = register("at");
/** The byte that `is` tests. A skip leaves there the one at which it has stopped. */
export const byte: Variable = register("byte");
/** The address of the NUL that follows the window. */
export const end: Variable = register("end");
/** A bit for each action that fired in the latest match. */
export const actions: Variable = register("fired");

/** Moves `at` past a token, or goes to `miss` with `at` no further than the last good byte. */
export function scan(reference: Reference, miss: Label): void {
  emitScanner(reference, { miss: miss.code });
}

/** Like `scan`, but the machine must match all from `at` to `stop`. */
export function match(reference: Reference, stop: I32, miss: Label): void {
  register("stop").set(stop);
  emitScanner(reference, { miss: miss.code, limit: "$stop" });
}

/** Whether the action fired in the latest match, or is among `set`. It may give more than 1. */
export function fired(reference: Reference, set: I32 = actions): I32 {
  return set.and(1 << actionOf(reference).index);
}

/** The address at which the action fired last. */
export function mark(reference: Reference): Variable {
  return register(actionOf(reference).name);
}

/** 1 if `tested` is in the class, or else 0. */
export function is(reference: Reference, tested: I32 = byte): I32 {
  return new I32(currentModule().tables.condition(classOf(reference), tested.code));
}

/** Moves `at` past any run of the class. */
export function skip(reference: Reference): void {
  emit(`;; ${reference}`, ...optionalSkip(skippable(reference), currentModule().tables));
}

/** Like `skip` in less code, for a run that is seldom long. */
export function skipBytewise(reference: Reference): void {
  emit(`;; ${reference}`, ...shortSkip(skippable(reference), currentModule().tables));
}

/** A bit for each of the 64 bytes from `at` on that is in the class. */
export function lanes(reference: Reference): I64 {
  return new I64(blockMask(classOf(reference), currentModule().tables).join(" "));
}

function emitScanner(reference: Reference, ends: { miss: string; limit?: string }): void {
  const { tables } = currentModule();
  emit(`;; ${reference}`, ...emitKernelScanner(...machineOf(reference), ends, tables));
}

function grammarOf(reference: Reference): [Grammar, string] {
  const [stem, name] = reference.split("."), grammar = currentModule().grammars.get(stem);
  if (!grammar) throw new GeneratorError(`there is no grammar "${stem}"`);
  return [grammar, name];
}

function machineOf(reference: Reference): [Grammar, Machine] {
  const [grammar, name] = grammarOf(reference);
  const machine = grammar.machines.find((each) => each.name === name);
  if (!machine) throw new GeneratorError(`there is no machine "${reference}"`);
  return [grammar, machine];
}

function actionOf(reference: Reference): { name: string; index: number } {
  const [grammar, name] = grammarOf(reference), index = grammar.actions.indexOf(name);
  if (index < 0) throw new GeneratorError(`there is no action "${reference}"`);
  return { name, index };
}

function classOf(reference: Reference): ByteSet {
  const set = asByteClass(machineOf(reference)[1]);
  if (set === undefined) throw new GeneratorError(`${reference} is not a class of bytes`);
  return set;
}

function skippable(reference: Reference): ByteSet {
  const set = classOf(reference);
  if (has(set, 0)) throw new GeneratorError(`${reference} would skip the window's end`);
  return set;
}
