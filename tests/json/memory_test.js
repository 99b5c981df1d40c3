import { assert, assertEquals } from "@std/assert";
import { systemTest } from "../support/needs.js";

systemTest("memory follows the bytes that are kept, under a small heap", async () => {
  const flags = "--v8-flags=--expose-gc,--max-old-space-size=64";
  const args = ["run", flags, import.meta.resolve("./memory.js")];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).output();
  const results = Object.entries(JSON.parse(new TextDecoder().decode(stdout)));
  assertEquals(results.map(([, { count }]) => count), [2 ** 20 - 16_383, 1, 1, 1, 1]);
  // The first is at its limit of 1 MiB, of which the manual says that it can cost twenty times.
  for (const [name, { count, mib }] of results) {
    assert(mib < (count > 1 ? 20 : 5), `${name}: ${mib}`);
  }
});
