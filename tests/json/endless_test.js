import { assert, assertEquals } from "@std/assert";
import { systemTest } from "../support/needs.js";

systemTest("endless comments, prose and <think> blocks take no memory", async () => {
  const args = ["run", "--v8-flags=--expose-gc", import.meta.resolve("./endless.js")];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).output();
  const results = Object.entries(JSON.parse(new TextDecoder().decode(stdout)));
  assertEquals(results.map(([, { length }]) => length), Array(18).fill(2));
  for (const [name, { mib }] of results) assert(mib < 3, `${name}: ${mib} MiB`);
});
