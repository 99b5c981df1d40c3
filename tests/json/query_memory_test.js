import { assertEquals } from "@std/assert";
import { systemTest } from "../support/needs.js";

const PROGRAM = `
  import { readJson } from "${import.meta.resolve("../../src/json/mod.ts")}";
  async function count(elements, options) {
    let count = 0;
    const ones = new TextEncoder().encode("1,".repeat(1000));
    const chunks = ["[", ...Array(elements / 1000).fill(ones), "2]"];
    for await (const _ of readJson(chunks, options)) count++;
    console.log(count);
  }
  await count(8e6, { where: "length(@) > 8e6 && @[0] == 1 && @[-1] == 2", raw: true });
  await count(2e6, { number: Number, numberAt: "$[*]" });
`;

systemTest("length(), an index and numberAt keep no list of a long array's elements", async () => {
  const args = ["eval", "--v8-flags=--max-old-space-size=32,--max-semi-space-size=1", PROGRAM];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).output();
  assertEquals(new TextDecoder().decode(stdout), "1\n1\n");
});
