/** Reads whole values: the driver finds and checks their bounds, and `build` makes them. */
import { wholeBytes } from "../core/bytes.ts";
import { readFlag } from "../core/options.ts";
import { Paths } from "../core/path.ts";
import { ReaderIterator } from "../core/reader_iterator.ts";
import { byteReader, type ByteSource, type SourceIterator } from "../core/source.ts";
import { build } from "./build.ts";
import { Driver } from "./driver.ts";
import { cutShort, trailingBytes } from "./errors.ts";
import {
  type Limits,
  PARSE_OPTIONS,
  type ParseMsgpackOptions,
  READ_OPTIONS,
  type ReadMsgpackOptions,
  readSettings,
} from "./options.ts";
import { checkValueSize, Selector } from "./selector.ts";

/**
 * The one value in `input`, which shares no memory with it. Integers are numbers when safe and
 * bigints otherwise. A map with only string keys is an object, and any other a `Map`. `Value` is not
 * checked.
 */
export function parseMsgpack<Value = unknown>(
  input: Uint8Array | ArrayBuffer,
  options?: ParseMsgpackOptions,
): Value {
  const bytes = wholeBytes("The input", input);
  const settings = readSettings(options, PARSE_OPTIONS), { limits } = settings;
  let value: unknown;
  try {
    if (bytes.length <= limits.value) value = build(bytes, 0, bytes.length, 0, settings);
  } finally {
    // As in a stream, a fault in the structure is reported before one in a string or a timestamp.
    if (value === undefined) checkStructure(bytes, limits);
  }
  return value as Value;
}

function checkStructure(bytes: Uint8Array, limits: Limits): void {
  const driver = new Driver(limits), { input } = driver;
  input.feed(bytes);
  input.close();
  do {
    if (driver.next() === null) throw cutShort(0, "a value");
    checkValueSize(driver, 0);
  } while (driver.depth > 0 || driver.remaining > 0);
  const end = input.base + input.at;
  if (end < bytes.length) throw trailingBytes(end, bytes[end]);
}

/**
 * The values in `source`, or those at `options.path` within them, as {@linkcode parseMsgpack} makes
 * them. A chunk is read only when the next value needs it, and leaving the loop early cancels the
 * source. `Value` is not checked.
 */
export function readMsgpack<Value = unknown>(
  source: ByteSource,
  options: ReadMsgpackOptions = {},
): SourceIterator<Value> {
  const settings = readSettings(options, READ_OPTIONS);
  const paths = new Paths(options.path, readFlag("required", options.required));
  return new ReaderIterator(new Selector<Value>(settings, paths), byteReader(source, options));
}
