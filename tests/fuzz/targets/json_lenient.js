/** Lenient and embedded JSON. Each input gets one of the checks, which keeps a long run short. */
import * as weir from "../../../mod.ts";
import { referenceValues, SWITCH_NAMES, tagged } from "../../json/lenient_reference.js";
import { eventsOf, valuesForm } from "../../json/pruning.js";
import { read } from "../../json/support.js";
import { textOf, trace } from "../../support/cuts.js";
import { withKernels, withWindows } from "../../support/kernels.js";
import { assertSame } from "../agreement.js";
import { walk } from "../inputs.js";

const GAPS = [" ", "\n", "\n  ", "/**/", '/* ", ]\n*/', "// }\n", "//\r"];
const KEYS = ['"a"', '"b"', '"\\a"', '"a\n"', '"\\u0061"'];
const SCALARS = [
  "1",
  "-2.5",
  "true",
  "NaN",
  "-Infinity",
  "Infinity",
  '"x"',
  '"\n\\d\\n\n"',
  "None",
];
const PROSE = [
  ..."\n \n\n  [ { ] } <think> </think> ```json\n".split(" "),
  ..."[1] [a] {a} [true [nullable] [//a] {/* */ Sure: \xef\xbc\x81".split(" "),
  " ",
];

function value(r, depth) {
  const gap = () => r.chance(0.8) ? "" : r.chance(0.8) ? r.pick(GAPS) : walk(r, "json.comment");
  const several = (make) =>
    r.list(0, 3, () => gap() + make() + gap()).join(",") + (r.chance(0.15) ? `,${gap()}` : "");
  const inner = () => value(r, depth - 1);
  const key = () => r.chance(0.8) ? r.pick(KEYS) : walk(r, "json.string");
  if (depth > 0 && r.chance(0.7)) {
    if (r.chance(0.5)) return `[${several(inner)}]`;
    return `{${several(() => `${key()}${gap()}:${gap()}${inner()}`)}}`;
  }
  if (r.chance(0.5)) return r.pick(SCALARS);
  return walk(r, r.pick(["json.string", "json.string", "json.number", "json.literal"]));
}

function generate(r) {
  const mark = r.chance(0.03) ? walk(r, "json.byteOrderMark") : "";
  const prose = () =>
    r.list(0, 3, () => {
      return r.chance(0.6) ? r.pick(PROSE) : walk(r, r.pick(["json.prose", "json.opening"]));
    }).join("");
  if (r.chance(0.35)) return mark + prose() + value(r, 2) + prose();
  if (r.chance(0.7)) return mark + value(r, 2);
  const document = () => r.pick(["", "", "\x1e"]) + value(r, 1) + r.pick(["\n", "\n", ",\n", ""]);
  return mark + r.list(1, 3, document).join("");
}

function someOptions(random, framings) {
  const some = () => Object.fromEntries(SWITCH_NAMES.map((name) => [name, random.chance(0.6)]));
  return { lenient: random.chance(0.6) || some(), ...random.pick(framings) };
}

const ONE = [{}, { embedded: true }];
const SEVERAL = [...ONE, { sequence: true }];

const someLimits = (random) =>
  random.chance(0.3) ? { [random.pick(["depth", "token", "value"])]: random.int(0, 24) } : {};

const cut = (bytes, random) => random.pieces(bytes, 0, random.pick([1, 3, 12]));

const strained = (random, run) =>
  random.chance(0.5) ? withKernels(false, run) : withWindows(random.int(1, 40), run);

function errorOf(run) {
  try {
    run();
  } catch (error) {
    if (error.name !== "ParseError") throw error;
    return error;
  }
}

function checkReference(bytes, random) {
  const options = someOptions(random, SEVERAL), expected = referenceValues(textOf(bytes), options);
  const events = eventsOf(cut(bytes, random), { ...options, number: tagged }, valuesForm);
  const refusal = events.at(-1)?.message;
  if (refusal?.includes("this looks like") && refusal.includes("offset 0 ")) return;
  assertSame(refusal ? null : events, expected, "the reference differs");
}

function checkReaders(bytes, random) {
  const options = {
    ...someOptions(random, [...SEVERAL, { lines: true }]),
    ...random.pick([{}, {}, { pick: ["$.a", "$.*.b"] }, { omit: "$.a" }, { raw: true }]),
    path: random.pick(["$", "$.*", "$.a", "$.*.*", "$..a"]),
    limits: someLimits(random),
  };
  const whole = eventsOf([bytes], options);
  const again = strained(random, () => eventsOf(cut(bytes, random), options));
  assertSame(again, whole, "cuts or the kernel changed the entries");
}

function checkTokens(bytes, random, plain) {
  const options = { ...someOptions(random, SEVERAL), pieces: random.chance(0.5) };
  const limits = someLimits(random), step = random.int(1, 8);
  const record = (token, parser) => {
    if (token === "value") return [parser.value(), parser.raw()];
    const mayPass = token !== "data" && !token.endsWith("-end") && parser.offset % step === 1;
    const result = read(token, parser);
    if (mayPass) parser[parser.offset % 3 ? "collect" : "skip"]();
    return result;
  };
  const make = ({ JsonParser }) => new JsonParser({ ...options, limits });
  const whole = trace(make(weir), [bytes], record), early = random.chance(0.2);
  assertSame(trace(make(plain), cut(bytes, random), record, { early }), whole, "the tables differ");
  if (whole.error) checkPlace(bytes, whole.error);
}

function checkPlace(bytes, { offset, line, column }) {
  const lines = textOf(bytes.subarray(0, offset)).split("\n");
  const hasMark = line === 1 && lines[0].startsWith("\xef\xbb\xbf");
  const expected = [lines.length, lines.at(-1).length + (hasMark ? -2 : 1)];
  assertSame([line, column], expected, "the line or the column is wrong");
}

function checkPartial(bytes, random) {
  const options = { ...someOptions(random, ONE), limits: someLimits(random) };
  if (random.chance(0.3)) options.number = tagged;
  const parser = new weir.PartialJsonParser(options);
  const error = errorOf(() => (cut(bytes, random).forEach((p) => parser.push(p)), parser.end()));
  let expected;
  const expectedError = errorOf(() => expected = weir.parseJson(bytes, options));
  assertSame(error?.message, expectedError?.message, "parseJson gives another error");
  if (error) checkPlace(bytes, error);
  else assertSame([parser.value, parser.done], [expected, true], "parseJson gives another value");
}

/** Turns on the switches that each error names, which must get further every time. */
function checkAdvice(bytes, random) {
  const options = { ...random.pick(SEVERAL), lenient: {} };
  for (let reached = -1;;) {
    const parser = new weir.JsonParser(options);
    parser.feed(bytes);
    parser.end();
    const error = errorOf(() => {
      while (parser.next());
    });
    if (error?.offset <= reached) throw new Error(`the advice did not get past: ${error.message}`);
    if (!error?.switches) return;
    for (const name of error.switches) options.lenient[name] = true;
    // With comments, an embedded value may begin at an earlier bracket.
    reached = options.embedded && error.lenient === "comments" ? -1 : error.offset;
  }
}

const CHECKS = [checkReference, checkReaders, checkTokens, checkTokens, checkPartial, checkAdvice];

function check(bytes, random, plain) {
  // Only some ways of reading decode UTF-16.
  if (!(bytes[0] >= 0xfe)) random.pick(CHECKS)(bytes, random, plain);
}

export default { grammars: ["json"], kernelOnly: ["plainString"], generate, check };
