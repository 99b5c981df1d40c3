/** Makes of the options what a sieve must know, and the forms that finish its work. */
import { readFlag } from "../../core/options.ts";
import { PathSet } from "../../core/path.ts";
import { LONGEST_TEXT } from "../../core/value_limits.ts";
import type { ParseJsonOptions, ReadJsonOptions, Settings } from "../options.ts";
import * as Byte from "../tokens/bytes.ts";
import type { Slice } from "../values/batch.ts";
import { ByteBuffer } from "../values/byte_buffer.ts";
import { forValidText } from "../values/caps.ts";
import { type Form, Values } from "../values/forms.ts";
import { Sieve } from "../values/sieve.ts";
import { type Query, Tree } from "../values/tree.ts";
import { ChosenNumbers } from "./number_at.ts";
import { type ArrayWatcher, type Pruning, readPruning } from "./pruning.ts";
import { RawValues } from "./raw.ts";
import { Refiner } from "./refiner.ts";
import { readQuery, readWhere } from "./syntax.ts";

export function queryFrom(options: ReadJsonOptions, watcher?: ArrayWatcher): Query {
  return {
    paths: new PathSet(readQuery, options.path, readFlag("required", options.required)),
    where: readWhere(options.where),
    pruning: readPruning(options, watcher),
  };
}

/** The form that gives values as `raw` and `numberAt` want them. */
export function valuesFor<Value>(settings: Settings, options: ParseJsonOptions): Form<Value> {
  const { numberAt } = options;
  if (!readFlag("raw", options.raw)) {
    return numberAt === undefined ? new Values(settings) : new ChosenNumbers(settings, options);
  }
  if (!settings.number && !settings.bigint && numberAt === undefined) {
    return new RawValues() as Form<Value>;
  }
  throw new TypeError("raw builds nothing, so it cannot be given with number, numberAt or bigint");
}

/** Puts a refiner before `form`, if the sieve may hold values. */
export function refined<Item>(form: Form<Item>, query: Query, settings: Settings): Form<Item> {
  const { paths, where, pruning } = query;
  if (paths.arePlain && where === null) return form;
  return new Refiner(form, paths, where, pruning ? pruner(pruning, settings) : (slice) => slice);
}

/** Prunes each item of a slice, with a sieve of its own. The text is valid and within the limits. */
function pruner(pruning: Pruning, settings: Settings): (slice: Slice) => Slice {
  const tree = new Tree({ paths: new PathSet(readQuery, "$[*]"), where: null, pruning });
  const sieve = new Sieve({ ...forValidText(settings), value: LONGEST_TEXT, sequence: true }, tree);
  const pruned = new ByteBuffer();
  return ({ text, steps }) => {
    pruned.shift(pruned.length);
    sieve.feed(text);
    for (let hasMore = true; hasMore;) {
      hasMore = sieve.fill();
      for (let part; (part = sieve.batch.take()) !== null;) {
        pruned.push(pruned.length === 0 ? Byte.BEGIN_ARRAY : Byte.COMMA);
        pruned.append(part.text, 1, part.text.length - 1);
      }
    }
    if (pruned.length === 0) return { text, steps };
    pruned.push(Byte.END_ARRAY);
    return { text: pruned.bytes.subarray(0, pruned.length), steps };
  };
}
