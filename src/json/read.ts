/** Reads the values of a stream one at a time. */
import { readFlag } from "../core/options.ts";
import { Paths } from "../core/path.ts";
import type { SourceIterator, TextSource } from "../core/source.ts";
import { ValueIterator } from "../core/value_iterator.ts";
import { ENTRIES, type JsonEntry, VALUES } from "./values/forms.ts";
import { LineReader } from "./values/lines.ts";
import { READ_OPTIONS, type ReadJsonOptions, readSettings } from "./options.ts";
import { JsonReader } from "./text/reader.ts";
import { type Form, Selector } from "./values/selector.ts";

/**
 * The values at `options.path`, in the order of the input, built as they are asked for. The
 * source is read no faster than that, and is cancelled on an error or when the loop is left early.
 * It gives strings, UTF-8, or UTF-16 with a byte-order mark.
 */
export function readJson(
  source: TextSource,
  options: ReadJsonOptions = {},
): SourceIterator<unknown> {
  return new ValueIterator<unknown, Uint8Array | string>(
    readerOf(VALUES, options),
    source,
    options,
  );
}

/** Like {@linkcode readJson}, but gives each value with its path, its offset and which path matched. */
export function readJsonEntries(
  source: TextSource,
  options: ReadJsonOptions = {},
): SourceIterator<JsonEntry> {
  return new ValueIterator<JsonEntry, Uint8Array | string>(
    readerOf(ENTRIES, options),
    source,
    options,
  );
}

/** Checks `options`, and makes what turns chunks into the items of `form`. */
export function readerOf<Item>(form: Form<Item>, options: ReadJsonOptions): JsonReader<Item> {
  const settings = readSettings(options, READ_OPTIONS);
  const paths = new Paths(options.path, readFlag("required", options.required));
  const items = settings.lines
    ? new LineReader(settings, paths, form, options.onBadLine)
    : new Selector(settings, paths.root, form);
  return new JsonReader(items, paths);
}
