import { assertEquals, assertStringIncludes } from "@std/assert";
import { readRequests } from "../../src/http/mod.ts";
import { bytesOf, textOf } from "../support/cuts.js";
import { systemTest } from "../support/needs.js";

const EXAMPLE = new URL("../../docs/examples/lenient_client.ts", import.meta.url).href;

/** Runs the client against a device that gives `answer` to one request. */
async function ask(answer) {
  using device = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const args = ["run", "--allow-net", EXAMPLE, `http://127.0.0.1:${device.addr.port}/state?v=1`];
  const client = new Deno.Command(Deno.execPath(), { args }).output();
  const connection = await device.accept();
  const requests = readRequests(connection.readable);
  const { value: request } = await requests.next();
  await connection.write(bytesOf(answer));
  await requests.return();
  const { code, stdout, stderr } = await client;
  return { request, code, stdout: textOf(stdout), stderr: textOf(stderr) };
}

systemTest("the lenient client reads a device with the quirks that it expects", async () => {
  const { request, code, stdout } = await ask("HTTP/1.0 200 OK\nMode : eco\n<debug>\n\n21.5 C");
  assertEquals([request.target, request.keepAlive, code], ["/state?v=1", false, 0]);
  assertEquals(JSON.parse(stdout), { status: 200, fields: [["Mode", "eco"]], text: "21.5 C" });
});

systemTest("the lenient client names the switch for a quirk that it does not expect", async () => {
  const { code, stderr } = await ask("HTTP/1.1 200 OK\nContent-Length: 2, 2\n\nok");
  assertEquals(code, 1);
  assertStringIncludes(stderr, "lenient.repeatedLength");
});
