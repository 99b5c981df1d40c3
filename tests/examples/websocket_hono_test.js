import { assertEquals, assertStringIncludes } from "@std/assert";
import { chromiumFlags } from "../multipart/support.js";
import {
  ask,
  connect,
  GET,
  needsWs,
  request,
  spawnExample,
  startRaw,
  temporaryDirectory,
  test,
} from "../server/support.js";
import { needs } from "../support/needs.js";

const OFFER = ["Connection: Upgrade", "Upgrade: websocket", "Sec-WebSocket-Version: 13"];

async function startApp() {
  const app = await spawnExample("websocket_hono", ["--allow-net=127.0.0.1", "--allow-env"], ["0"]);
  return { ...app, addr: { hostname: "127.0.0.1", port: Number(new URL(app.firstLine).port) } };
}

const needsBoth = { ignore: needsWs.ignore || needs("chromium").ignore };

test("Chromium talks to a Hono route, and closes cleanly", needsBoth, async () => {
  await using app = await startApp();
  await using profile = await temporaryDirectory();
  // The image keeps the page loading, and so Chromium running, until the report has come.
  const page = `<meta charset="utf-8"><img src="/wait"><script>
    const socket = new WebSocket("ws://127.0.0.1:${app.addr.port}/shout"), heard = [];
    socket.onopen = () => ["héllo", "x".repeat(200000)].forEach((text) => socket.send(text));
    socket.onmessage = ({ data }) => heard.push(data) === 3 && socket.close(4000);
    socket.onclose = ({ code, wasClean }) =>
      fetch("/report", { method: "POST", body: JSON.stringify([...heard, code, wasClean]) });
  </script>`;
  const report = Promise.withResolvers();
  await using site = startRaw(async (exchange) => {
    const { target } = exchange.head;
    if (target === "/") return { status: 200, fields: { "Content-Type": "text/html" }, body: page };
    if (target === "/report") report.resolve(JSON.parse(await exchange.text()));
    await report.promise;
    return { status: 204 };
  });
  const args = [...chromiumFlags(profile.path), "--no-proxy-server", "--dump-dom", site.url];
  await new Deno.Command("chromium", { args }).output();
  report.resolve("no report");
  assertEquals(await report.promise, ["Say something.", "HÉLLO", "X".repeat(200000), 4000, true]);
  assertEquals(await app.line(), "closed with 4000");
});

test("the app's other answers are HTTP, and a client that leaves is noticed", needsWs, async () => {
  await using app = await startApp();
  assertStringIncludes((await ask(app, GET)).text, "new WebSocket");
  assertEquals((await ask(app, request("GET /shout"))).status, 404);
  assertEquals((await ask(app, request("GET /shout", ...OFFER))).status, 400);
  {
    const key = "Sec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ==";
    using client = await connect(app, request("GET /shout", ...OFFER, key));
    assertEquals((await client.next()).status, 101);
  }
  assertEquals(await app.line(), "closed with 1006");
});
