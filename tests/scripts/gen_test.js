import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { runPlainly } from "../support/automata.js";
import { bytesOf } from "../support/cuts.js";
import { needs, systemTest } from "../support/needs.js";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const LANGUAGE = new URL("../../scripts/gen/kernel/mod.ts", import.meta.url);
const RAGEL = needs("ragel");

/** A scratch project that holds `grammars`, by file name. */
function project(grammars) {
  const root = Deno.makeTempDirSync();
  Deno.mkdirSync(`${root}/grammar/kernels`, { recursive: true });
  const write = (name, text) => Deno.writeTextFileSync(`${root}/grammar/${name}`, text);
  for (const [name, text] of Object.entries(grammars)) write(name, text);
  return {
    root,
    write,
    read: (name) => Deno.readTextFileSync(`${root}/gen/${name}`),
    async gen(args = [], env = {}) {
      const { code, stderr } = await new Deno.Command(Deno.execPath(), {
        args: ["run", "-A", `${ROOT}scripts/gen.ts`, ...args],
        cwd: root,
        env,
      }).output();
      return { code, stderr: new TextDecoder().decode(stderr) };
    },
    [Symbol.dispose]: () => Deno.removeSync(root, { recursive: true }),
  };
}

const grammar = (rules) =>
  `// scans: range\n%%{\nmachine toy;\nalphtype unsigned char;\naction a {}\n${rules}\n}%%\n`;

Deno.test(
  "editing a grammar is all it takes to change what the parser and its kernel accept",
  RAGEL,
  async () => {
    const read = (name) => Deno.readTextFileSync(`${ROOT}grammar/${name}`);
    using copy = project({
      "abnf.rl": read("abnf.rl"),
      "http_common.rl": read("http_common.rl").replace("tchar = ALPHA", 'tchar = "@" | ALPHA'),
      "http_lines.rl": read("http_lines.rl").replace("CRLF | LF @", 'CRLF | "\\f" | LF @').replace(
        /.*draws:.*/,
        "",
      ),
      "http_values.rl": read("http_values.rl"),
      "kernels/http.ts": read("kernels/http.ts").replace(/\.\.\S+mod\.ts/, LANGUAGE),
    });
    assertEquals((await copy.gen()).code, 0);
    await new Deno.Command("cp", { args: ["-r", `${ROOT}src`, copy.root] }).output();
    const { RequestParser } = await import(`file://${copy.root}/src/http/parsing/parser.ts`);
    const parser = new RequestParser();
    const head = bytesOf("GET / HTTP/1.1\fa@b: c\r\n\r\n");
    parser.feed(head);
    assertEquals(parser.nextHead().fields.raw, ["a@b", "c"]);
    // Only the kernel scans ahead, so only it can have read a field that is then wiped out.
    parser.feed(head);
    while (parser.next() !== "start-line");
    head.fill(0);
    assertEquals([parser.next(), parser.nameEnd - parser.nameStart], ["field", 3]);
  },
);

Deno.test(
  "--check passes on fresh output and fails on stale or left-over files",
  RAGEL,
  async () => {
    using toy = project({ "toy.rl": grammar('word := "ab"+;') });
    await toy.gen();
    assertEquals((await toy.gen(["--check"])).code, 0);
    const fresh = toy.read("toy.ts");
    toy.write("toy.rl", grammar('word := "ac"+;'));
    Deno.writeTextFileSync(`${toy.root}/gen/old.ts`, fresh);
    const { code, stderr } = await toy.gen(["--check"]);
    assertEquals([code, toy.read("toy.ts")], [1, fresh]);
    assertStringIncludes(stderr, "gen/old.ts, gen/toy.ts");
  },
);

Deno.test(
  "a missing Ragel or a bad grammar is explained and leaves gen/ intact",
  RAGEL,
  async () => {
    using toy = project({ "a.rl": grammar('word := "ab";'), "toy.rl": grammar('word := "ab";') });
    await toy.gen();
    const fresh = toy.read("a.ts");
    toy.write("a.rl", grammar('word := "changed";'));
    assertStringIncludes((await toy.gen([], { PATH: "" })).stderr, "apt-get install ragel");
    const faults = [
      ["word := undefined_rule;", "toy.rl:6"],
      ['word := "ab" @{ host(); };', "code in actions"],
      ['word := "ab" $err(a);', "error actions"],
      ['word := "ab" $to(a);', "to-state"],
      ['word := "ab" when a;', "does not handle <cond"],
      ['word := |* "a" => a; "ab"; *|;', "does not handle"],
    ];
    for (const [rules, explanation] of faults) {
      toy.write("toy.rl", grammar(rules));
      const { code, stderr } = await toy.gen();
      assertStringIncludes(stderr, explanation);
      assert(code === 1 && !stderr.includes("    at "), stderr);
    }
    assertEquals(toy.read("a.ts"), fresh);
  },
);

Deno.test(
  "a name that the module cannot have is refused, with its file and rule",
  RAGEL,
  async () => {
    using toy = project({});
    const faults = [
      [
        'class := "ab";',
        'the machine "class" would be called class, which is reserved for JavaScript',
      ],
      ['marks := "ab";', 'the machine "marks" would be called marks'],
      ['byte_class := "ab";', 'the machine "byte_class" would be called byteClass'],
      [
        'word := "ab" @a; a := [xy];',
        'the machine "a" would be called A, which is reserved for the action "a"',
      ],
      ['action quirks {} word := "ab" @quirks;', 'the action "quirks" would be called QUIRKS'],
      ['word := "ab"; is_word := "cd";', 'the machine "word" would be called isWord'],
      ['_1 := "ab";', 'the machine "_1" would be called 1'],
    ];
    for (const [rules, explanation] of faults) {
      toy.write("toy.rl", grammar(rules));
      const { code, stderr } = await toy.gen();
      assertStringIncludes(stderr, `toy.rl: ${explanation}`);
      assertEquals([code, existsSync(`${toy.root}/gen`)], [1, false]);
    }
    using other = project({ "runtime.rl": grammar('word := "ab";') });
    assertStringIncludes((await other.gen()).stderr, "runtime.rl: gen/runtime.ts is reserved");
  },
);

Deno.test("machines that would give no code are refused", RAGEL, async () => {
  const block = (name, rules) => `%%{\nmachine ${name};\n${rules}\n}%%\n`;
  using toy = project({
    "toy.rl": grammar('word := "ab"; # include middle "middle.rl";'),
    "middle.rl": block("middle", 'include lost "lost.rl"; # not := "this";'),
    "lost.rl": block("lost", 'orphan := "cd";'),
  });
  const { code, stderr } = await toy.gen();
  assertEquals(code, 1);
  assertStringIncludes(stderr, 'lost.rl: the machine "orphan" would give no code');
  toy.write("toy.rl", grammar('word := "ab"; include middle "middle.rl";'));
  assertEquals((await toy.gen()).code, 0);
  assertStringIncludes(toy.read("toy.ts"), "export const orphan");
  toy.write("toy.rl", grammar('word := "ab";'));
  Deno.removeSync(`${toy.root}/grammar/lost.rl`);
  assertEquals((await toy.gen()).code, 0);
});

Deno.test("a scanner leaves a jump into the middle of a loop to the tables", RAGEL, async () => {
  using toy = project({ "toy.rl": grammar('word := ("x" "ab"* "a"? | "y" "ba"* "b"?) ".";') });
  await toy.gen();
  const { isWord, word } = await import(`file://${toy.root}/gen/toy.ts`);
  const words = ["xa.", "yb.", "xabab.", "ybaba.", "xaa.", "ybb."].map(bytesOf);
  const byTables = words.map((bytes) => runPlainly(word, bytes, 0, bytes.length).isFinal);
  const byScanner = words.map((bytes) => isWord(bytes, 0, bytes.length));
  assertEquals(byTables, [true, true, true, true, false, false]);
  assert(byScanner.every((matched, n) => !matched || byTables[n]));
  assert(byScanner.includes(true) && byScanner.slice(0, 4).includes(false));
});

Deno.test("a machine may have other scanners than the rest of its grammar", RAGEL, async () => {
  const rules = grammar('one := "ab"; two := "cd"; three := "ef";');
  using toy = project({ "toy.rl": `// scans two: text\n// scans three: tables\n${rules}` });
  await toy.gen();
  const exported = Object.keys(await import(`file://${toy.root}/gen/toy.ts`));
  assertEquals(exported.filter((name) => name.startsWith("is")), ["isOne", "isTwoText"]);
  toy.write("toy.rl", `// scans four: text\n${rules}`);
  assertStringIncludes((await toy.gen()).stderr, 'no machine "four"');
});

Deno.test("files that the generator did not write are left alone", RAGEL, async () => {
  using toy = project({ "toy.rl": grammar('word := "ab";'), "old.rl": grammar('word := "c";') });
  await toy.gen();
  Deno.removeSync(`${toy.root}/grammar/old.rl`);
  const own = ["gen/mine.ts", "gen/folder/deep.ts", "docs/diagrams/mine.svg"];
  for (const path of own) {
    Deno.mkdirSync(dirname(`${toy.root}/${path}`), { recursive: true });
    Deno.writeTextFileSync(`${toy.root}/${path}`, "mine");
  }
  assertEquals([(await toy.gen()).code, (await toy.gen(["--check"])).code], [0, 0]);
  for (const path of own) assertEquals(Deno.readTextFileSync(`${toy.root}/${path}`), "mine");
  assert(!existsSync(`${toy.root}/gen/old.ts`));

  toy.write("mine.rl", grammar('word := "d";'));
  assertStringIncludes((await toy.gen()).stderr, "gen/mine.ts was not written by deno task gen");
  assertEquals(toy.read("mine.ts"), "mine");
});

systemTest("--help and unknown arguments write nothing", async () => {
  using toy = project({ "toy.rl": grammar('word := "ab";') });
  for (const [args, code] of [[["--help"], 0], [["--chek"], 2], [["--check", "grammar"], 2]]) {
    assertEquals([(await toy.gen(args)).code, existsSync(`${toy.root}/gen`)], [code, false]);
  }
});

/** A kernel's description, with `line` as its third line. */
const kernel = (line) =>
  `import * as k from "${LANGUAGE}";
  export const memory = new k.Memory(), calls = [k.func("run", ["at"], () => { let outer;
    k.block("miss", (miss) => { ${line} });
  })];`;

Deno.test("a kernel that cannot be made is explained, with its line", RAGEL, async () => {
  using toy = project({ "toy.rl": grammar('word := "a" any "b";') });
  const faults = [
    ['k.scan("toy.ward", miss)', 'there is no machine "toy.ward"'],
    ['k.scan("toy.word", miss)', "word takes NUL, which marks the end of a kernel's window"],
    ['k.is("toy.word")', "toy.word is not a class of bytes"],
    ['memory.region("A", 8), memory.share({ A_END: 1 })', "the name A_END is declared twice"],
    ['memory.record("A", ["x"]), memory.cells(["x"])', "the name X_CELL is declared twice"],
    ['memory.region("A", -8)', "the region A would overlap the one before it"],
    ['k.block("a", (a) => outer = a), outer.go()', "the label a.1 is used outside its block"],
    ["k.give(k.end)", "the function run reads end, but never sets it", 2],
  ];
  for (const [statement, explanation, line = 3] of faults) {
    toy.write("kernels/toy.ts", kernel(statement));
    const expected = `toy.ts: ${explanation} (grammar/kernels/toy.ts:${line})`;
    assertStringIncludes((await toy.gen()).stderr, expected);
  }
});
