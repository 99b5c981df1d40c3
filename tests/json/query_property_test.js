import { assert, assertEquals } from "@std/assert";
import { parseJson } from "../../src/json/mod.ts";
import { compilePattern } from "../../src/json/query/pattern.ts";
import { Random } from "../support/random.js";
import { eventsOf } from "./pruning.js";
import { assertLikePeer, eventsAnyWay, someDocument, somePruning, someQuery } from "./queries.js";
import { utf8 } from "./support.js";

function* randoms(count) {
  for (let seed = 0; seed < count; seed++) yield new Random(seed);
}

Deno.test("queries give what a JSONPath package does, for any cuts and with the kernel or not", () => {
  let found = 0;
  for (const random of randoms(4000)) {
    const query = someQuery(random), bytes = utf8(someDocument(random, 4));
    const { options, prune } = random.chance(0.3) ? somePruning(random) : {};
    const entries = eventsAnyWay(random, bytes, { ...query, ...options });
    assertLikePeer(entries, bytes, query, prune);
    for (const { value, offset } of options ? [] : entries) {
      const [there] = eventsOf([bytes.subarray(offset)], { sequence: true });
      assertEquals([there.value, there.offset], [value, 0]);
    }
    found += entries.length > 0;
  }
  assert(found > 1000, `only ${found} queries found anything`);
});

Deno.test("each of many documents gives what it gives alone, once the kernel knows the paths", () => {
  for (const random of randoms(1000)) {
    const layout = random.pick([{ lines: true }, { sequence: true }]);
    const options = { ...someQuery(random), ...random.chance(0.3) && somePruning(random).options };
    const texts = random.list(2, 4, () => `${someDocument(random, 3, " \t")}\n`);
    let start = 0;
    const expected = [...texts, ...texts].flatMap((text) => {
      const bytes = utf8(text), base = start;
      start += bytes.length;
      return eventsOf([bytes], options).map((entry) => ({ ...entry, offset: entry.offset + base }));
    });
    const bytes = utf8(texts.join("").repeat(2));
    assertEquals(eventsAnyWay(random, bytes, { ...options, ...layout }), expected);
  }
});

/** Adds quirks that change no value, but for a backslash or a tab in some strings. */
function withQuirks(random, text) {
  return text.replace(/"[^"]*"|[,:[{]|(?<=[^\s[{])\s*(?=[\]}])/g, (part) => {
    if (part === '"ab"') return random.pick(['"\\d\t"', '"\n"']);
    if (part[0] === '"' || random.chance(0.7)) return part;
    return part + (part.trim() === "" ? "," : "") +
      random.pick(["", "/* ] */", "// é\n", " /**/ "]);
  });
}

Deno.test("on lenient input, a query finds the same, and each offset is that in the input", () => {
  for (const random of randoms(1500)) {
    const text = withQuirks(random, someDocument(random, 4)), bytes = utf8(text);
    const query = someQuery(random),
      entries = eventsAnyWay(random, bytes, { ...query, lenient: true });
    assertLikePeer(entries, utf8(parseJson(text, { lenient: true, raw: true })), query);
    for (const { value, offset } of entries) {
      const [there] = eventsOf([bytes.subarray(offset)], { sequence: true, lenient: true });
      assertEquals([there.value, there.offset], [value, 0], text);
    }
  }
});

Deno.test("neither cuts nor the kernel change a query's errors, whatever the limits", () => {
  const codes = new Set();
  for (const random of randoms(1500)) {
    const bytes = utf8(`${random.list(1, 3, () => someDocument(random, 3, " ")).join("\n")}\n`);
    if (random.chance(0.3)) bytes[random.int(0, bytes.length - 1)] = random.int(0, 0x7f);
    const events = eventsAnyWay(random, bytes, {
      ...someQuery(random),
      ...random.chance(0.3) && somePruning(random).options,
      [random.pick(["lines", "sequence"])]: true,
      required: random.chance(0.5),
      limits: { [random.pick(["depth", "token", "value"])]: random.int(0, random.pick([4, 40])) },
    });
    for (const { code } of events) codes.add(code);
  }
  const expected = ["depth-limit", "token-limit", "value-limit", "bad-syntax", "missing-path"];
  assertEquals(expected.filter((code) => !codes.has(code)), []);
});

Deno.test("raw gives the text of the value, and numberAt the numbers that its paths reach", () => {
  for (const random of randoms(1000)) {
    const text = someDocument(random, 4), { options, prune } = somePruning(random);
    const compact = text.replace(/\s/g, "");
    assertEquals(parseJson(text, { raw: true }), compact);
    assertEquals(JSON.parse(parseJson(text, { ...options, raw: true })), prune(JSON.parse(text)));

    // A number is chosen if `omit` would drop it.
    if (!options.omit) continue;
    const chosen = [], { omit, throughArrays } = options;
    const number = (written) => (chosen.push(written), Number(written));
    let count = 0;
    const numbered = text.replace(
      /"[^"]*"|[-\d.e]*\d/g,
      (part) => part[0] === '"' ? part : count++,
    );
    assertEquals(
      parseJson(numbered, { number, numberAt: omit, throughArrays }),
      JSON.parse(numbered),
    );
    const kept = JSON.stringify(prune(JSON.parse(numbered))).match(/\d+/g) ?? [];
    const all = Array.from({ length: count }, (_, n) => `${n}`);
    assertEquals(chosen, all.filter((written) => !kept.includes(written)));
  }
});

function somePattern(random, depth) {
  const atoms = String.raw`a b 🌱 . \. \n [ab] [^a] [a-c-] [-\]] \p{L} [\P{Ll}b]`.split(" ");
  const atom = () =>
    depth > 0 && random.chance(0.3) ? `(${somePattern(random, depth - 1)})` : random.pick(atoms);
  const piece = () =>
    random.chance(0.05)
      ? random.pick("^$")
      : atom() + random.pick(["", "", "", "*", "+", "?", "{0}", "{2}", "{1,}", "{0,2}"]);
  return random.list(1, random.pick([1, 1, 3]), () => random.list(0, 3, piece).join("")).join("|");
}

Deno.test("a pattern matches what the engine's RegExp does", () => {
  for (const random of randoms(1500)) {
    const source = somePattern(random, 2), pattern = compilePattern(source, { spend() {} });
    const [whole, part] = [`^(?:${source})$`, source].map((text) => new RegExp(text, "u"));
    for (const subject of random.list(8, 8, () => random.text(0, 4, [..."aabB.-]\n🌱"]))) {
      const outcomes = [pattern(subject, true), pattern(subject, false)];
      assertEquals(outcomes, [whole.test(subject), part.test(subject)], `${source} on ${subject}`);
    }
  }
});
