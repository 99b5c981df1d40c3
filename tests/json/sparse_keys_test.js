import { assertEquals } from "@std/assert";
import { parseJson } from "../../src/json/mod.ts";
import { systemTest } from "../support/needs.js";

const PROGRAM = `
  import { parseJson, useWebAssembly } from "${import.meta.resolve("../../mod.ts")}";
  const ofOneShape = () => '{"a": 1, "200": 2, "900": 3}';
  const map = (_, n) => '{"a' + n + '": 1, "b' + n + '": 2, "900": 3}';
  for (const hasKernel of [true, false]) {
    useWebAssembly(hasKernel);
    for (const record of [ofOneShape, map]) {
      const text = "[" + Array.from({ length: 10_000 }, record) + "]";
      console.log(parseJson(text, { bigint: true }).length);
    }
  }
`;

systemTest("an object takes no room for the indexes below a key such as 900", async () => {
  const args = ["eval", "--v8-flags=--max-old-space-size=48,--max-semi-space-size=1", PROGRAM];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).output();
  assertEquals(new TextDecoder().decode(stdout), "10000\n".repeat(4));
});

Deno.test("objects with such keys have the members of JSON.parse's, in its order", () => {
  const members = '"b":1,"10000":2,"404":3,"__proto__":4,"40":5,"404":6,"040":7';
  const records = Array.from({ length: 100 }, (_, n) => [
    `{${members}}`,
    `{"900":0,${members}}`,
    `{"a${n}":0,"c${n}":0,${members}}`,
  ]);
  const text = `[${records}]`;
  assertEquals(JSON.stringify(parseJson(text)), JSON.stringify(JSON.parse(text)));
});
