/** Bounded runs on loopback. Each ends in a graceful shutdown, which hangs on a stuck connection. */
import { assert, assertEquals } from "@std/assert";
import { RewindableBody } from "@weir/parsers/server";
import {
  ask,
  connect,
  GET,
  needsHalfOpen,
  request,
  scriptCommand,
  SERVER,
  sleep,
  spawn,
  start,
  startRaw,
  temporaryDirectory,
  test,
} from "./support.js";

const times = (count, task) => Promise.all(Array.from({ length: count }, (_, i) => task(i)));

async function assertServed(server) {
  for (let i = 0; i < 5; i++) assertEquals((await ask(server, GET)).status, 200);
}

test("1,000 connections are open at once, and each gets its own answers", async () => {
  await using server = start(({ url }) => new Response(url));
  const clients = [];
  while (clients.length < 1000) clients.push(...await times(50, () => connect(server)));
  for (const round of [1, 2]) {
    await times(1000, async (i) => {
      await clients[i].send(request(`GET /${round}/${i}`));
      assertEquals((await clients[i].next()).text, `http://h/${round}/${i}`);
    });
  }
  await server.shutdown();
  for (const each of clients) {
    using client = each;
    assertEquals(await client.next(), null);
  }
});

test("slow senders that fill the server are timed out, and good clients are served", async () => {
  await using server = start(async (request) => new Response(await request.text()), {
    limits: { connections: 60 },
    timeouts: { head: 300, body: 300 },
  });
  const starts = ["GET / HTTP/1.1\r\nHo", request("PUT /", "Content-Length: 9") + "a"];
  const slow = await times(100, (i) => connect(server, starts[i % 2]));
  const refused = times(100, async (i) => {
    using client = slow[i];
    assertEquals((await client.next()).status, 408);
  });
  await Promise.all([assertServed(server), refused]);
  await server.shutdown();
});

test("readers that never read hold a bounded amount, and are dropped", async () => {
  const piece = new Uint8Array(65_536);
  let stopped = 0, most = 0;
  function* endless() {
    try {
      for (let count = 1;; count++) yield (most = Math.max(most, count), piece);
    } finally {
      stopped++;
    }
  }
  await using server = startRaw(
    ({ head }) => ({ status: 200, body: head.target === "/" ? "ok" : endless() }),
    { timeouts: { send: 200 } },
  );
  const deaf = await times(10, () => connect(server, request("GET /endless")));
  await assertServed(server);
  await server.shutdown();
  assertEquals(stopped, 10);
  assert(most < 1000, `${most} pieces were taken for one client`);
  for (const client of deaf) client.conn.close();
});

test("a client that pipelines without reading is not read from without bound", async () => {
  let count = 0;
  const body = new Uint8Array(60_000);
  await using server = startRaw(() => (count++, { status: 200, body }), {
    timeouts: { send: 200 },
  });
  using deaf = await connect(server);
  const flood = deaf.send(GET.repeat(100_000)).catch(() => {});
  await assertServed(server);
  await Promise.all([server.shutdown(), flood]);
  assert(count < 2000, `${count} requests were answered`);
});

test("resets in mid-body fail the read, and leave no temporary file", async () => {
  await using directory = await temporaryDirectory();
  const failures = [];
  await using server = start(async (request, exchange) => {
    await using body = new RewindableBody(request.body, {
      limits: { memory: 10 },
      directory: directory.path,
    });
    if (request.body === null) return new Response("ok");
    await body.read(1000);
    await exchange.inform({ status: 102 });
    await body.size().catch((error) => {
      failures.push(request.signal.aborted);
      throw error;
    });
  });
  await Promise.all([
    assertServed(server),
    times(100, async () => {
      using client = await connect(
        server,
        request("PUT /", "Content-Length: 9999") + "x".repeat(5000),
      );
      // Closing with the rest of the 102 unread sends a reset.
      await client.conn.read(new Uint8Array(1));
    }),
  ]);
  await server.shutdown();
  assertEquals(failures, Array(100).fill(true));
  assertEquals([...Deno.readDirSync(directory.path)], []);
});

test("a full disk fails only the upload that meets it", needsHalfOpen, async () => {
  await using directory = await temporaryDirectory();
  const script = `
    import { RewindableBody, serve } from "${SERVER}";
    const onError = (error) => console.log(error.message.slice(0, 20));
    const server = serve({ hostname: "127.0.0.1", port: 0, onError }, async (request) => {
      const body = new RewindableBody(request.body, { directory: "${directory.path}" });
      return new Response(String(await body.size().finally(() => body.close())));
    });
    console.log(JSON.stringify(server.addr));
    for await (const _ of process.stdin);
    await server.shutdown();`;
  // A limit on file size makes writes fail as they do on a full disk.
  const shell = `trap "" XFSZ; ulimit -f 20000 && exec "$@"`;
  await using worker = await spawn("sh", ["-c", shell, "sh", ...scriptCommand(script)]);
  const server = { addr: JSON.parse(worker.firstLine) };
  const upload = async (length) => {
    using client = await connect(server, request("PUT /", `Content-Length: ${length}`));
    await client.send(new Uint8Array(length));
    return (await client.next()).text;
  };
  const answers = await Promise.all([upload(30_000_000), upload(500_000), upload(5)]);
  assertEquals(answers, ["Internal Server Error\n", "500000", "5"]);
  assertEquals([await worker.line(), await upload(500_000)], ["Cannot keep the body", "500000"]);
  assertEquals([...Deno.readDirSync(directory.path)], []);
  // The process ends by itself only if no socket or timer is left.
  await worker.child.stdin.close();
  assertEquals((await worker.status).code, 0);
});

test("a body that is always ready, sent to a fast reader, lets other work run", async () => {
  let hasTicked = false, count = 0;
  function* busy() {
    sleep(1).then(() => hasTicked = true);
    while (!hasTicked && ++count < 20_000) yield Uint8Array.of(120);
  }
  await using server = startRaw(() => ({ status: 200, body: busy() }));
  await ask(server, GET);
  assert(count < 20_000, "the event loop never turned");
});
