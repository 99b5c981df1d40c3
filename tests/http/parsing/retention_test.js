import { assertEquals } from "@std/assert";
import { systemTest } from "../../support/needs.js";

systemTest("the buffer of a long cut line does not outlive its parser", async () => {
  const args = ["run", "--v8-flags=--expose-gc", import.meta.resolve("./retention.js")];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).output();
  assertEquals(JSON.parse(new TextDecoder().decode(stdout)), { abandoned: false, reset: false });
});
