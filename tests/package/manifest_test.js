import { assertEquals } from "@std/assert";
import { manifestText } from "../../scripts/pack/manifest.ts";
import { systemTest } from "../support/needs.js";

systemTest("package.json says what deno.json does", () => {
  const committed = Deno.readTextFileSync(new URL("../../package.json", import.meta.url));
  assertEquals(committed, manifestText("checkout"), "run `deno task pack --in-place`");
});
