import { assert, assertEquals } from "@std/assert";
import { fileURLToPath } from "node:url";
import config from "../../deno.json" with { type: "json" };
import { systemTest } from "../support/needs.js";

const ROOT = new URL("../../", import.meta.url);

/** `JSON.parse` sizes an array beforehand, and so builds a third more elements than the rest can. */
function isBuiltByEngine({ way, limit }) {
  return limit === "elements" && !/Msgpack|Partial|number|bigint|lenient/.test(way);
}

systemTest("every way of building JSON or MessagePack has the same limits", async () => {
  const urlOf = (path) => new URL(path, ROOT).href;
  const imports = {
    "@std/assert": urlOf(config.imports["@std/assert"]),
    [urlOf("src/core/value_limits.ts")]: urlOf("tests/limits/small_caps.js"),
  };
  const map = `data:application/json,${encodeURIComponent(JSON.stringify({ imports }))}`;
  const script = fileURLToPath(urlOf("tests/limits/value_limits.js"));
  const args = ["run", "--allow-all", "--import-map", map, script];
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), { args }).output();
  assert(success, new TextDecoder().decode(stderr));
  const rows = new TextDecoder().decode(stdout).trim().split("\n").map((line) => JSON.parse(line));
  const isRight = (row) =>
    row.within === "built" && row.over === (isBuiltByEngine(row) ? "built" : row.code);
  assertEquals(rows.filter((row) => !isRight(row)).map((row) => JSON.stringify(row)), []);
});
