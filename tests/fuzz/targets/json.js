/** JSON tokens, entries and lines under any cuts, without fast paths, and against `JSON.parse`. */
import * as weir from "../../../mod.ts";
import { eventsOf, someFilter, someText } from "../../json/pruning.js";
import { read, utf8 } from "../../json/support.js";
import { bytesOf, textOf } from "../../support/cuts.js";
import { withKernels, withWindows } from "../../support/kernels.js";
import { assertSame, outcomeOf, traceAllWays } from "../agreement.js";
import { walk } from "../inputs.js";

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });
const keepingMarks = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function value(r, depth) {
  const space = () => r.chance(0.8) ? "" : r.text(1, 3, " \t\r\n");
  const several = (make) => r.list(0, 3, () => space() + make() + space()).join(",");
  const inner = () => value(r, depth - 1);
  const string = () => walk(r, "json.string", { isStrict: r.chance(0.97) });
  const makers = [
    string,
    () => walk(r, "json.number", { isStrict: r.chance(0.9) }),
    () => walk(r, "json.literal"),
    () => `[${several(inner)}]`,
    () => `{${several(() => `${string()}${space()}:${inner()}`)}}`,
  ];
  return r.pick(makers.slice(0, depth > 0 ? 5 : 3))();
}

function nested(r, depth) {
  if (depth === 0) return value(r, 1);
  return r.chance(0.5) ? `[${nested(r, depth - 1)},0]` : `{"":${nested(r, depth - 1)}}`;
}

function generate(random) {
  // Records whose names the paths of `pick` and `omit` meet, in an array or one after another.
  if (random.chance(0.15)) {
    const records = random.list(1, 4, () => someText(random, 2, random.pick([" ", " \n"])));
    return textOf(utf8(random.chance(0.5) ? `[${records}]` : records.join("\n")));
  }
  // Text that only looks like a container.
  if (random.chance(0.05)) return `[${random.text(1, 90, '[]{},"\\\\ 1\n')}]`;
  // Enough elements for a batch, and enough levels for the kernel to hand some to the driver.
  if (random.chance(0.05)) return `[${random.list(8, 30, () => value(random, 1)).join(",\n")}]`;
  if (random.chance(0.01)) return nested(random, random.int(26, 62));
  const mark = random.chance(0.05) ? walk(random, "json.byteOrderMark") : "";
  return mark + random.list(1, random.chance(0.2) ? 4 : 1, () => value(random, 2)).join("\n");
}

const PATHS = ["$", "$", "$.*", "$.*.*", "$.a.*", ["$[0]", "$[1].*"], [
  "$.*[1]",
  "$[0][0]",
  "$.*['']",
]];

const someLimit = (random, names) =>
  random.chance(0.3) ? { [random.pick(names)]: random.int(0, 12) } : {};

/** Each value, or the number of a bad line. */
function splitAndParse(bytes) {
  return textOf(bytes).replace(/^\xef\xbb\xbf/, "").split("\n").flatMap((line, index) => {
    if (/^[ \t\r]*$/.test(line)) return [];
    const parse = () => JSON.parse(keepingMarks.decode(bytesOf(line)));
    const { isRefused, value } = outcomeOf(parse, { peer: true });
    return isRefused ? index + 1 : { value };
  });
}

function checkReaders(bytes, random) {
  const options = {
    ...random.pick([{}, { sequence: true }, { lines: true }, { lines: true }]),
    ...random.chance(0.5) && someFilter(random).options,
    path: random.pick(PATHS),
    required: random.chance(0.3),
    limits: someLimit(random, ["depth", "token", "value"]),
  };
  const whole = eventsOf([bytes], options);
  const pieces = random.pieces(bytes, 0, random.pick([1, 3, 20, 300]));
  const again = () => eventsOf([bytes], options);
  const strained = random.chance(0.5)
    ? withKernels(false, again)
    : withWindows(random.int(1, 300), again);
  assertSame(strained, whole, "the kernel changed the entries");
  assertSame(eventsOf(pieces, options), whole, "cutting changed the entries");
  if (bytes[0] >= 0xfe) return;

  const text = outcomeOf(() => keepingMarks.decode(bytes), { peer: true }).value;
  if (text) assertSame(eventsOf(text.split(""), options), whole, "strings and bytes differ");
  const lines = eventsOf([bytes], { lines: true }).map(({ line, value }) => line ?? { value });
  assertSame(lines, splitAndParse(bytes), "lines and JSON.parse differ");
}

function checkFilter(bytes, random) {
  const { options, parse, prune } = someFilter(random);
  const { isRefused, value } = outcomeOf(() => parse(strictUtf8.decode(bytes)), { peer: true });
  if (bytes[0] >= 0xfe) return;
  const ours = outcomeOf(() => weir.parseJson(bytes, options));
  assertSame(
    ours,
    isRefused ? { isRefused } : { isRefused, value: prune(value) },
    "pruning differs",
  );
  if (!Array.isArray(value)) return;
  const pieces = random.pieces(bytes, 0, random.pick([3, 300]));
  const read = () => eventsOf(pieces, { ...options, path: "$[*]" }).map(({ value }) => value);
  const elements = random.chance(0.3)
    ? withKernels(false, read)
    : withWindows(random.int(1, 300), read);
  assertSame(elements, value.map(prune), "pruning the elements differs");
}

/** Like `read`, but collects or skips the values that begin at every `step`th offset. */
const collecting = (step) => (token, parser) => {
  if (token === "value") return [parser.value(), parser.raw()];
  const record = read(token, parser);
  if (token !== "data" && !token.endsWith("-end") && parser.offset % step === 0) {
    if (parser.offset % 3 === 1) parser.skip();
    else parser.collect();
  }
  return record;
};

/**
 * Once V8's `JSON.parse` has built a key with a backslash, it misreads other keys for the rest of
 * the process (see docs/json.md). So no object is built from input that may have such a key.
 */
function mayMisleadV8(bytes) {
  return /\\(\\|u005c)([^"\\]|\\.)*"\s*:/is.test(textOf(bytes).replaceAll("\0", ""));
}

function check(bytes, random, plain) {
  const mayBuild = !mayMisleadV8(bytes);
  if (mayBuild && random.chance(0.3)) return checkReaders(bytes, random);
  if (mayBuild && random.chance(0.2)) return checkFilter(bytes, random);
  const isDefault = random.chance(0.5);
  const options = isDefault ? {} : {
    sequence: random.chance(0.5),
    pieces: random.chance(0.5),
    limits: someLimit(random, ["depth", "token", "value"]),
  };
  const make = (library) => new library.JsonParser(options);
  const record = mayBuild && !isDefault && random.chance(0.5) ? collecting(random.int(1, 4)) : read;
  const { error, tokens } = traceAllWays(bytes, random, [weir, plain], make, record);
  const isUtf16 = bytes[0] >= 0xfe;
  if (!isDefault || isUtf16 || !mayBuild) return;

  const theirs = outcomeOf(() => JSON.parse(strictUtf8.decode(bytes)), { peer: true });
  assertSame(error !== undefined, theirs.isRefused, "the tokens and JSON.parse disagree");
  const library = random.pick([weir, plain]);
  assertSame(outcomeOf(() => library.parseJson(bytes)), theirs, "parseJson and JSON.parse differ");
  if (typeof theirs.value === "number" && !Object.is(tokens[0][2], theirs.value)) {
    throw new Error(`number() is ${tokens[0][2]}, not ${theirs.value}`);
  }
  if (typeof theirs.value === "string") assertSame(tokens[0][2], theirs.value, "string() differs");
}

export default {
  grammars: ["json"],
  kernelOnly: ["plainString"],
  isStrict: true,
  leftToOthers: ["comment", "opening", "prose"],
  generate,
  check,
};
