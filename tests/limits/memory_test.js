// Memory follows the bytes held, and not the number of pieces, escapes or items that they came in.
import { assert, assertEquals } from "@std/assert";
import { fileURLToPath } from "node:url";
import config from "../../deno.json" with { type: "json" };
import { bytesOf } from "../support/cuts.js";
import { systemTest } from "../support/needs.js";
import { COMMANDS, FUNCTIONS, READERS } from "./memory_cases.js";

/** An object or a joined string for each unit of the large input would not fit in this heap. */
const HEAP_MIB = 64, LARGE = 2 * 2 ** 20;

/** What a reader may hold of tiny pieces: a buffer that doubles, and compiled code. */
const TINY = 100_000, MOST_HELD = 8 * TINY + 2 ** 20;

async function runCapped(script, args, input) {
  const flags = `--v8-flags=--max-old-space-size=${HEAP_MIB},--expose-gc`;
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "--allow-all", flags, fileURLToPath(import.meta.resolve(script)), ...args],
    stdin: "piped",
    stdout: "piped",
    stderr: "null",
  }).spawn();
  const sent = ReadableStream.from(input ? [input] : []).pipeTo(child.stdin).catch(() => {});
  const [output] = await Promise.all([child.output(), sent]);
  return output;
}

systemTest("every reader and function works in a small heap", async (t) => {
  const rows = [...READERS, ...FUNCTIONS], results = [];
  while (results.length < rows.length) {
    const { success, stdout } = await runCapped("./memory.js", [LARGE, TINY, results.length]);
    const lines = new TextDecoder().decode(stdout).split("\n").slice(0, -1);
    results.push(...lines.map((line) => JSON.parse(line)));
    if (!success) results.push({ error: "the process died" });
  }
  for (const [index, [what]] of rows.entries()) {
    await t.step(what, () => {
      const { error, large, tiny, held } = results[index];
      assert(error === undefined, error);
      assert(large >= LARGE, `it gave ${large} of ${LARGE}`);
      if (index >= READERS.length) return;
      assert(tiny >= TINY, `it gave ${tiny} of ${TINY}`);
      assert(held <= MOST_HELD, `it held ${held} bytes`);
    });
  }
});

systemTest("every command works in a small heap", async (t) => {
  for (const [what, make] of COMMANDS) {
    await t.step(what, async () => {
      const args = what.split(" ").slice(1);
      const { code, stdout } = await runCapped("../../src/cli/main.ts", args, bytesOf(make(LARGE)));
      assertEquals(code, 0);
      assert(stdout.length >= LARGE, `it printed ${stdout.length} bytes`);
    });
  }
});

systemTest("the table has a row for every function that takes input", async () => {
  const paths = Object.values(config.exports).filter((path) => path.endsWith("/mod.ts"));
  const modules = await Promise.all(paths.map((path) => import(`../../${path}`)));
  const functions = new Set(modules.flatMap(Object.keys).filter((name) => /^[a-z]/.test(name)));
  for (const [what] of [...READERS, ...FUNCTIONS]) functions.delete(what.split(",")[0]);
  // The servers are strained over sockets, in tests/server.
  assertEquals([...functions].sort(), ["serve", "serveRaw", "useFastFetchTypes", "useWebAssembly"]);
});
