/** Reads the values of a stream one at a time. */
import { readFlag } from "../core/options.ts";
import { Paths } from "../core/path.ts";
import type { SourceIterator, TextSource } from "../core/source.ts";
import { ValueIterator } from "../core/value_iterator.ts";
import {
  READ_OPTIONS,
  readFilter,
  type ReadJsonOptions,
  readSettings,
  type Settings,
} from "./options.ts";
import { throughOneBuffer } from "./text/one_buffer.ts";
import { JsonReader } from "./text/reader.ts";
import { Entries, type Form, type JsonEntry, Values } from "./values/forms.ts";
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
  return iterate((settings) => new Values<Value>(settings), source, options);
}

/** Like {@linkcode readJson}, but gives each value with its path, its offset and which path matched. */
export function readJsonEntries<Value = unknown>(
  source: TextSource,
  options: ReadJsonOptions = {},
): SourceIterator<JsonEntry<Value>> {
  return iterate((settings) => new Entries(new Values<Value>(settings)), source, options);
}

function iterate<Item>(
  makeForm: (settings: Settings) => Form<Item>,
  source: TextSource,
  options: ReadJsonOptions,
): SourceIterator<Item> {
  const reader = readerOf(makeForm, options);
  // A read into a buffer may take several chunks, which a stream that stays open must keep.
  const chunks = options.preventCancel ? source : throughOneBuffer(source);
  return new ValueIterator<Item, Uint8Array | string>(reader, chunks, options);
}

/** Checks `options`, and makes what turns chunks into the items of a form. */
export function readerOf<Item>(
  makeForm: (settings: Settings) => Form<Item>,
  options: ReadJsonOptions,
): JsonReader<Item> {
  const settings = readSettings(options, READ_OPTIONS);
  const paths = new Paths(options.path, readFlag("required", options.required));
  const selection = new Selection(settings, paths, readFilter(options), makeForm(settings));
  return new JsonReader(selection, paths);
}
