/** Reads the values of a stream one at a time. */
import { ReaderIterator } from "../core/reader_iterator.ts";
import { chunkReader, type SourceIterator, type TextSource } from "../core/source.ts";
import { READ_OPTIONS, type ReadJsonOptions, readSettings, type Settings } from "./options.ts";
import type { ArrayWatcher } from "./query/pruning.ts";
import { queryFrom, refined, valuesFor } from "./query/query.ts";
import { throughOneBuffer } from "./text/one_buffer.ts";
import { JsonReader } from "./text/reader.ts";
import { Entries, type Form, type JsonEntry } from "./values/forms.ts";
import { Selection } from "./values/selection.ts";

/**
 * The values at `options.path`, in the order of the input, built as they are asked for. The
 * source is read no faster than that, and is cancelled on an error or when the loop is left early.
 * It gives strings, UTF-8, or UTF-16 with a byte-order mark. `Value` is not checked.
 */
export function readJson<Value = unknown>(
  source: TextSource,
  options: ReadJsonOptions = {},
): SourceIterator<Value> {
  return iterate((settings) => valuesFor<Value>(settings, options), source, options);
}

/** Like {@linkcode readJson}, but gives each value with its path, its offset and which path matched. */
export function readJsonEntries<Value = unknown>(
  source: TextSource,
  options: ReadJsonOptions = {},
): SourceIterator<JsonEntry<Value>> {
  const makeForm = (settings: Settings) => {
    const nameOf = options.raw ? (key: Value) => JSON.parse(key as string) : String;
    return new Entries(valuesFor<Value>(settings, options), nameOf);
  };
  return iterate(makeForm, source, options);
}

function iterate<Item>(
  makeForm: (settings: Settings) => Form<Item>,
  source: TextSource,
  options: ReadJsonOptions,
): SourceIterator<Item> {
  const reader = readerOf(makeForm, options);
  // A read into a buffer may take several chunks, which a stream that stays open must keep.
  const chunks = options.preventCancel ? source : throughOneBuffer(source);
  return new ReaderIterator<Item, Uint8Array | string>(reader, chunkReader(chunks, options));
}

/** Checks `options`, and makes what turns chunks into the items of a form. */
export function readerOf<Item>(
  makeForm: (settings: Settings) => Form<Item>,
  options: ReadJsonOptions,
  watcher?: ArrayWatcher,
): JsonReader<Item> {
  const settings = readSettings(options, READ_OPTIONS), query = queryFrom(options, watcher);
  const form = refined(makeForm(settings), query, settings);
  return new JsonReader(new Selection(settings, query, form), query.paths);
}
