import { fileURLToPath } from "node:url";
import { assert, assertEquals } from "@std/assert";
import { systemTest } from "../support/needs.js";
import { REFUSED, TRICKLED } from "./shapes.js";

const CAPPED = fileURLToPath(new URL("capped.js", import.meta.url));
const HEAP_MIB = 32;

/** Only there to end a hang. */
const DEADLINE_MS = 300_000;

async function runCapped(task) {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", `--v8-flags=--max-old-space-size=${HEAP_MIB},--expose-gc`, CAPPED, task],
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const deadline = setTimeout(() => child.kill("SIGKILL"), DEADLINE_MS);
  const { success, stdout, stderr } = await child.output();
  clearTimeout(deadline);
  const decoder = new TextDecoder();
  const lines = decoder.decode(stdout).trim().split("\n");
  assert(success, `the process died after ${lines.at(-1)}\n${decoder.decode(stderr)}`);
  return lines.map((line) => JSON.parse(line));
}

systemTest("endless and huge inputs are refused within their limit, in a small heap", async () => {
  const results = await runCapped("refuse");
  const verdict = ({ name, code }) => [name, code];
  assertEquals(results.map(verdict), REFUSED.map(verdict));
  for (const [index, { name, accepted, held }] of results.entries()) {
    const { within = 0 } = REFUSED[index];
    assert(accepted <= within, `${name} took ${accepted} bytes`);
    // A carry doubles, and the ones that it has outgrown may not have been collected yet.
    assert(held <= 4 * within + 2 ** 20, `${name} held ${held} bytes`);
  }
});

systemTest(
  "long inputs below their limit can arrive a byte at a time, in a small heap",
  async () => {
    assertEquals(await runCapped("trickle"), TRICKLED.map(({ name }) => ({ name })));
  },
);
