import { assertEquals, assertStringIncludes } from "@std/assert";
import { createServer } from "node:net";
import { fileURLToPath } from "node:url";
import { readRequests } from "../../src/http/mod.ts";
import { listen } from "../client/support.js";
import { RUNTIME, test } from "../server/support.js";
import { bytesOf, textOf } from "../support/cuts.js";

const COMMAND = RUNTIME === "deno"
  ? ["run", "--allow-net", import.meta.resolve("../../docs/examples/lenient_client.ts")]
  : [fileURLToPath(new URL("examples/lenient_client.js", import.meta.url))];

/** Runs the client against a device that gives `answer` to one request. */
async function ask(answer) {
  let request;
  await using device = await listen(createServer(async (socket) => {
    request = (await readRequests(socket).next()).value;
    socket.end(bytesOf(answer), () => socket.destroy());
  }));
  const args = [...COMMAND, `http://127.0.0.1:${device.port}/state?v=1`];
  const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), { args }).output();
  return { request, code, stdout: textOf(stdout), stderr: textOf(stderr) };
}

test("the lenient client reads a device with the quirks that it expects", async () => {
  const { request, code, stdout } = await ask("HTTP/1.0 200 OK\nMode : eco\n<debug>\n\n21.5 C");
  assertEquals([request.target, request.keepAlive, code], ["/state?v=1", false, 0]);
  assertEquals(JSON.parse(stdout), { status: 200, fields: [["Mode", "eco"]], text: "21.5 C" });
});

test("the lenient client names the switch for a quirk that it does not expect", async () => {
  const { code, stderr } = await ask("HTTP/1.1 200 OK\nContent-Length: 2, 2\n\nok");
  assertEquals(code, 1);
  assertStringIncludes(stderr, "lenient.repeatedLength");
});
