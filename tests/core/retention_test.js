import { assertEquals } from "@std/assert";
import { systemTest } from "../support/needs.js";

systemTest(
  "no message, and nothing built from a URI or MessagePack, holds its input in memory",
  async () => {
    const args = ["run", "--v8-flags=--expose-gc", import.meta.resolve("./retention.js")];
    const { stdout } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" })
      .output();
    const ways = Object.entries(JSON.parse(new TextDecoder().decode(stdout)));
    // Each input takes 8 KB.
    assertEquals([ways.length, ways.filter(([, bytes]) => bytes > 2000)], [13, []]);
  },
);
