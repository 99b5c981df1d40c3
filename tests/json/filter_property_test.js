import { assertEquals } from "@std/assert";
import { parseJson } from "../../src/json/mod.ts";
import { stringify } from "../fuzz/agreement.js";
import { withKernels, withWindows } from "../support/kernels.js";
import { Random } from "../support/random.js";
import { eventsOf, someFilter, someText, valuesForm } from "./pruning.js";
import { utf8 } from "./support.js";

/** Ways to lay out several values, and the options that read them back. */
const LAYOUTS = [
  [{ path: "$.items[*]" }, (texts) => `{"before": [1], "items": [${texts.join(", ")}], "n": 0}`],
  [{ sequence: true }, (texts) => texts.join("\n ")],
  [{ lines: true }, (texts) => texts.join("\r\n\n")],
  [{ lines: true, path: "$[*]" }, (texts) => `[${texts}]\n[]\n`],
];

/** Runs `read` on `bytes` whole and in pieces, with the kernel on, off and with tiny windows. */
function everyWay(random, bytes, read) {
  const pieces = random.pieces(bytes, 0, random.pick([2, 20, 200]));
  return [[bytes], pieces].flatMap((chunks) => [
    withKernels(true, () => read(chunks)),
    withKernels(false, () => read(chunks)),
    withWindows(random.int(1, 120), () => read(chunks)),
  ]);
}

function someCase(seed) {
  const random = new Random(seed), [layout, join] = random.pick(LAYOUTS);
  const texts = random.list(1, 5, () => someText(random, 3, layout.lines ? " \t\r" : undefined));
  const filter = someFilter(random), options = { ...layout, ...filter.options };
  const text = join(texts), what = `${JSON.stringify(options)} on ${text}`;
  return { random, texts, filter, options, bytes: utf8(text), what };
}

Deno.test("pick, omit and number give what pruning the result of JSON.parse does", () => {
  for (let seed = 0; seed < 1500; seed++) {
    const { random, texts, filter, options, bytes, what } = someCase(seed);
    const expected = texts.map((text) => filter.prune(filter.parse(text)));
    const results = [
      ...everyWay(random, bytes, (chunks) => eventsOf(chunks, options, valuesForm)),
      eventsOf([bytes], options).map(({ value }) => value),
      texts.map((text) => parseJson(random.chance(0.5) ? text : utf8(text), filter.options)),
    ];
    // As text, so that the order of keys counts.
    for (const values of results) assertEquals(stringify(values), stringify(expected), what);
  }
});

Deno.test("neither cuts nor the kernel change an entry or an error, whatever the limits", () => {
  const codes = new Set();
  for (let seed = 0; seed < 1500; seed++) {
    const { random, options, bytes, what } = someCase(seed);
    const limits = random.pick([
      { depth: random.int(0, 4) },
      { token: random.int(0, 40) },
      { value: random.int(0, 80) },
    ]);
    if (random.chance(0.3)) bytes[random.int(0, bytes.length - 1)] = random.int(0, 0x7f);
    const read = (chunks) => eventsOf(chunks, { ...options, limits });
    const [first, ...others] = everyWay(random, bytes, read);
    for (const events of others) assertEquals(events, first, `${JSON.stringify(limits)}, ${what}`);
    for (const { code } of first) codes.add(code);
  }
  const expected = ["depth-limit", "token-limit", "value-limit", "bad-syntax"];
  assertEquals(expected.filter((code) => !codes.has(code)), []);
});
