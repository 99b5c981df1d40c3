import { assert, assertEquals } from "@std/assert";
import { systemTest } from "../support/needs.js";

systemTest("no value, key or string that is kept holds its input in memory", async () => {
  const args = ["run", "--v8-flags=--expose-gc", import.meta.resolve("./retention.js")];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).output();
  const { perRecord, counts } = JSON.parse(new TextDecoder().decode(stdout));
  assertEquals(counts, [4000, 4000, 4000, 4000, 24_000, 4000, 4000, 4000]);
  // A record takes 2 KB.
  for (const [way, bytes] of Object.entries(perRecord)) assert(bytes < 700, `${way}: ${bytes}`);
});
