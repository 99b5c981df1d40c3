// The client against real servers.
import { assert, assertEquals } from "@std/assert";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { ClientConnection } from "@weir/parsers/client";
import { start, test } from "../server/support.js";
import { bytesOf } from "../support/cuts.js";
import { needs } from "../support/needs.js";
import { startNginx } from "../support/nginx.js";
import { assertFault, dial, endless, GET, listen, PUT } from "./support.js";

/** Each answers with the target and the body, and refuses the target /refused. */
const ECHOES = {
  "node:http": () =>
    listen(createServer(async (request, response) => {
      if (request.url === "/refused") response.writeHead(413, { Connection: "close" }).end("no");
      else response.end(`${request.url} ${await text(request)}`);
    })),

  serve: () =>
    start(async (request, { head: { target } }) =>
      target === "/refused"
        ? new Response("no", { status: 413 })
        : new Response(`${target} ${await request.text()}`)
    ),

  async nginx() {
    const echo = ECHOES.serve();
    const nginx = await startNginx({
      locations: `location /refused { keepalive_timeout 0; return 413 no; }
        location / { proxy_pass ${echo.url}; }`,
    });
    return {
      addr: { port: nginx.port },
      async [Symbol.asyncDispose]() {
        await nginx[Symbol.asyncDispose]();
        await echo[Symbol.asyncDispose]();
      },
    };
  },
};

/** The nth of a mixture of requests, and the text of its answer. */
function mixed(target, n) {
  const short = `body of ${target}`, long = short.repeat(20_000);
  const expecting = { Host: "h", Expect: "100-continue" };
  const [request, body] = [
    [GET, ""],
    [{ ...GET, method: "HEAD" }],
    [{ ...PUT, body: short }, short],
    [{ ...PUT, body: long }, long],
    [{ ...PUT, body: [short, long].map(bytesOf) }, short + long],
    [{ ...PUT, body: short, fields: expecting }, short],
  ][n % 6];
  return [{ ...request, target }, body === undefined ? "" : `${target} ${body}`];
}

for (const [name, startEcho] of Object.entries(ECHOES)) {
  const options = name === "nginx" ? needs("nginx") : {};

  test(
    `each request to ${name} gets its own answer, on connections that are kept`,
    options,
    async () => {
      await using server = await startEcho();
      await Promise.all([0, 1, 2].map(async (user) => {
        using client = new ClientConnection(await dial(server.addr.port));
        for (let n = 0; n < 12; n++) {
          const [request, expected] = mixed(`/${user}/${n}`, user + n);
          const answer = await client.send(request);
          assert(await answer.text() === expected, request.target);
          assertEquals([answer.status, client.isReusable], [200, true]);
        }
      }));
    },
  );

  test(`an endless upload that ${name} refuses gets the refusal`, options, async () => {
    await using server = await startEcho();
    using client = new ClientConnection(await dial(server.addr.port));
    const answer = await client.send({ ...PUT, target: "/refused", body: endless() });
    assertEquals([answer.status, await answer.text(), client.isReusable], [413, "no", false]);
  });
}

test("it reads while it sends, so an echo larger than any buffer goes through", async () => {
  await using server = start((request) => new Response(request.body));
  using client = new ClientConnection(await dial(server.addr.port));
  const answer = await client.send({ ...PUT, body: new Uint8Array(30_000_000) });
  let length = 0;
  for await (const piece of answer.chunks()) length += piece.length;
  assertEquals([length, client.isReusable], [30_000_000, true]);
});

test("a server that shuts down leaves a request that can be tried again", async () => {
  await using server = start(() => new Response("ok"));
  using client = new ClientConnection(await dial(server.addr.port));
  assertEquals(await (await client.send(GET)).text(), "ok");
  await server.shutdown();
  await assertFault(client.send(GET), "cut-short", false);
});
