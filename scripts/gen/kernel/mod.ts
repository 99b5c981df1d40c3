/**
 * What the files in grammar/kernels/ describe a kernel with. Each file there gives one kernel: it
 * exports its `memory`, and the functions that its driver may call as `calls`.
 */
export * from "./matching.ts";
export * from "./memory.ts";
export {
  block,
  type Func,
  func,
  give,
  type Label,
  local,
  longLocal,
  type LongVariable,
  loop,
  register,
  repeatWhile,
  type Variable,
  when,
} from "./statements.ts";
export { type I32, type I64, type Int, int, long, select } from "./values.ts";
