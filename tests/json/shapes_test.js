// Values that are built by their shapes are those of JSON.parse, whatever came before them.
import { assert, assertEquals } from "@std/assert";
import { GENERATION_CELL } from "../../gen/json_kernel.ts";
import { parseJson, readJson, readJsonEntries } from "../../src/json/mod.ts";
import { tape as kernel } from "../../src/json/tokens/tape.ts";
import { withKernels, withWindows } from "../support/kernels.js";
import { systemTest } from "../support/needs.js";
import { Random } from "../support/random.js";
import {
  buildSomehow,
  expected,
  inSomeWay,
  isSame,
  NUMBER_OPTIONS,
  someNumber,
  someRecords,
  valuesOf,
  withShapes,
} from "./building.js";
import { utf8 } from "./support.js";

const assertSame = (ours, theirs, text) => assert(isSame(ours, theirs), text?.slice(0, 2000));

Deno.test("every way of building gives what JSON.parse does, for shapes that drift", () => {
  const random = new Random(1);
  for (let round = 0; round < 3000; round++) {
    const text = `[${someRecords(random, random.pick([1, 6, 40]))}]`;
    const [options, number] = random.pick(NUMBER_OPTIONS);
    assertSame(buildSomehow(random, utf8(text), options, true), expected(text, number), text);
  }
});

Deno.test("so do lines, sequences and the members of records, with their keys", () => {
  const random = new Random(2);
  for (let round = 0; round < 1000; round++) {
    const records = someRecords(random, 12), text = records.join("\n");
    const chunks = random.pieces(utf8(text), 0, random.pick([30, 3000]));
    const options = random.pick([{ lines: true }, { sequence: true }]);
    const values = inSomeWay(random, () => valuesOf(chunks, options));
    assertSame(values, expected(`[${records}]`), text);
  }
});

Deno.test("the keys of a path come from the tape as they were written", async () => {
  const keys = Array.from(
    { length: 3000 },
    (_, n) => ["", "é", "\n", "a long name: "][n % 4] + n + "k",
  );
  const text = JSON.stringify(Object.fromEntries(keys.map((key) => [key, { key }])));
  const entries = await Array.fromAsync(readJsonEntries([text], { path: "$.*" }));
  assertEquals(entries.map(({ path, value }) => [path[0], value.key]), keys.map((k) => [k, k]));
});

Deno.test("hard decimals are rounded as JSON.parse rounds them", () => {
  const random = new Random(3);
  const text = `[${random.list(200_000, 200_000, () => someNumber(random))}]`;
  const ours = withKernels(true, () => parseJson(text)), theirs = JSON.parse(text);
  const wrong = ours.findIndex((value, at) => !Object.is(value, theirs[at]));
  assertEquals([ours.length, text.slice(1, -1).split(",")[wrong]], [theirs.length, undefined]);
});

Deno.test("a key with an escape is never taken for one from another document", async () => {
  const lines = ['{"a":1,"\\\\":3}\n', '{"a":2,"\\n":5}\n'];
  const wanted = [["a", "\\"], ["a", "\n"]];
  for (const options of [{}, { pick: "$.*" }, { bigint: true }]) {
    const values = await Array.fromAsync(readJson(lines, { lines: true, ...options }));
    assertEquals(values.map(Object.keys), wanted);
    for (const isOn of [true, false]) {
      const parse = (line) => Object.keys(withKernels(isOn, () => parseJson(line, options)));
      assertEquals(lines.map(parse), wanted);
    }
  }
});

/** Objects that have a first key in common, and then keys that never come again. */
function flood(random) {
  const record = () => `{"id":0,${random.list(8, 8, () => `"${random.text(90, 90)}":0`)}}`;
  return utf8(`[${random.list(2000, 2000, record)}]`);
}

Deno.test("a tape keeps its shapes while another reader fills the tree and has it cleared", () => {
  const random = new Random(4), text = `[${someRecords(random, 12)}]`, noise = flood(random);
  const generation = () => kernel.cells[GENERATION_CELL];
  withKernels(true, () => {
    parseJson(noise);
    const before = generation();
    const read = () => valuesOf([utf8(text)], { path: "$[*]" }, () => parseJson(noise));
    assertSame(withShapes(0, read), expected(text), text);
    assert(generation() > before);
  });
});

Deno.test("after a flood of odd keys, records get generated code again", () => {
  const { Function } = globalThis, sources = [];
  globalThis.Function = new Proxy(Function, {
    construct: (_, parts) => (sources.push(parts.join()), new Function(...parts)),
  });
  try {
    withKernels(true, () => {
      const random = new Random(5);
      for (let round = 0; round < 3; round++) parseJson(flood(random));
      sources.length = 0;
      const records = Array(30_000).fill({ "late comer": 1, "another one": 2 });
      assertEquals(parseJson(JSON.stringify(records)).at(-1), records[0]);
    });
  } finally {
    globalThis.Function = Function;
  }
  assertEquals(sources.map((source) => /late|another/.test(source)), [false]);
});

Deno.test("objects of very many keys, and nesting of any depth, are built whole", () => {
  const wide = (count) => `{${Array.from({ length: count }, (_, n) => `"k${n}":[${n}]`)}}`;
  const deep = (depth) => `${'[0,{"a":1,"b":'.repeat(depth)}1${',"c":2},2]'.repeat(depth)}`;
  for (const record of [wide(127), wide(128), wide(300), deep(14), deep(15), deep(200)]) {
    const text = `[${Array(20).fill(record)}]`;
    for (const size of [97, 1000, 65_536]) {
      assertSame(withWindows(size, () => withShapes(0, () => parseJson(text))), JSON.parse(text));
    }
  }
  let value = parseJson("[".repeat(100_000) + "]".repeat(100_000), { limits: { depth: Infinity } });
  let depth = 1;
  for (; value.length > 0; value = value[0]) depth++;
  assertEquals(depth, 100_000);
});

Deno.test("the densest input of each kind fits in the kernel's memory", () => {
  const units = ["-0", "0", "0.1", "[]", '{"":0}', '"é"', '"\\n"', "1e1", '"thirteen byte"'];
  for (const unit of units) {
    const text = `[${Array(70_000).fill(unit)}]`;
    for (const [options, number] of NUMBER_OPTIONS.slice(1)) {
      const read = () => valuesOf([utf8(text)], { ...options, path: "$[*]" });
      assertSame(withKernels(true, read), expected(text, number), unit);
    }
  }
});

Deno.test("number is called as each value is asked for, and may itself parse", async () => {
  const seen = [], inner = JSON.stringify(Array(300).fill({ x: "something long enough" }));
  const number = (text) => (seen.push(text), parseJson(inner).length + Number(text));
  const records = Array.from({ length: 500 }, (_, n) => ({ n, more: [n, "something else again"] }));
  let count = 0;
  for await (const record of readJson(JSON.stringify(records), { path: "$[*]", number })) {
    assertEquals(record, { n: count + 300, more: [count + 300, "something else again"] });
    assertEquals(seen.length, 2 * ++count);
  }
  assertEquals(count, 500);
});

for (const flag of ["", "--disallow-code-generation-from-strings"]) {
  systemTest(`frozen prototypes and their setters are no hindrance ${flag}`, async () => {
    const program = `import { parseJson } from "${import.meta.resolve("../../src/json/mod.ts")}";
      const record = '{"toString":1,"trap":2,"__proto__":{"constructor":3}}';
      const text = "[" + Array(9000).fill(record) + "]";
      Object.defineProperty(Object.prototype, "trap", { set() { throw new Error("set"); } });
      for (const { prototype } of [Object, Array]) Object.freeze(prototype);
      console.log(JSON.stringify(parseJson(text)) === text);`;
    const args = ["eval", ...flag ? [`--v8-flags=${flag}`] : [], program];
    const { stdout, stderr } = await new Deno.Command(Deno.execPath(), { args }).output();
    assertEquals([stdout, stderr].map((bytes) => new TextDecoder().decode(bytes)), ["true\n", ""]);
  });
}

systemTest("endless distinct shapes take bounded memory", async () => {
  const program = `import { parseJson } from "${import.meta.resolve("../../src/json/mod.ts")}";
    const sizes = [];
    for (let n = 1; n <= 200_000; n++) {
      parseJson("[" + Array(3).fill('{"key ' + n + '":1,"and key ' + n + '":2}') + "]");
      if (n % 50_000 === 0) gc(), sizes.push(process.memoryUsage().heapUsed);
    }
    console.log(Math.max(...sizes) / 2 ** 20);`;
  const args = ["eval", "--v8-flags=--expose-gc", program];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).output();
  // To keep every shape would take over 100 MiB.
  const mib = parseFloat(new TextDecoder().decode(stdout));
  assert(mib < 25, `${mib} MiB`);
});
