/**
 * While one connection, coding or body does its worst, another client is answered and timers fire.
 * Work is counted for each turn of the event loop, and never timed.
 */
import { assert, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { clearImmediate, setImmediate } from "node:timers";
import { gzipSync } from "node:zlib";
import { decodeBody } from "../../src/http/mod.ts";
import { bytesOf } from "../support/cuts.js";
import {
  ask,
  connect,
  GET,
  request,
  RUNTIME,
  SERVER,
  sleep,
  spawnScript,
  startRaw,
  test,
} from "./support.js";

const OK = { status: 200, body: "ok" };

/**
 * Counts a hog's steps. `step()` says whether to go on: until a second client has had its answers and
 * a timer has fired, or one turn has had more than `most` steps.
 */
function referee(most) {
  const busy = Promise.withResolvers();
  let total = 0, inTurn = 0, worst = 0, isOver = false, ticker;
  (function tick() {
    inTurn = 0;
    ticker = setImmediate(tick);
  })();
  return {
    step() {
      worst = Math.max(worst, ++inTurn);
      if (++total > most) busy.resolve();
      return !isOver && worst <= most;
    },
    async judge() {
      await busy.promise;
      await using other = startRaw(() => OK);
      for (let i = 0; i < 3; i++) assertEquals((await ask(other, GET)).text, "ok");
      await sleep(1);
      isOver = true;
      assert(worst <= most, `one turn had ${worst} steps`);
    },
    [Symbol.dispose]: () => clearImmediate(ticker),
  };
}

/** Another process, which sends `first` and then `piece` over and over, for up to 500 MB. */
function flood({ addr }, first, piece) {
  return spawnScript(`
    import { connect } from "node:net";
    const socket = connect(${addr.port}, "127.0.0.1").on("error", () => {}).resume();
    const piece = new TextEncoder().encode(${piece});
    console.log("flooding");
    socket.write(${JSON.stringify(first)});
    let left = 500e6;
    const pour = () => { while ((left -= piece.length) > 0 && socket.write(piece)); };
    socket.on("drain", pour);
    pour();`);
}

const QUOTED_GET = JSON.stringify(GET);
const CHUNKED = request("PUT /", "Transfer-Encoding: chunked");

for (
  const [name, most, piece] of [
    ["pipelined requests", 200, `${QUOTED_GET}.repeat(30_000)`],
    [
      "requests after many blank lines",
      // Bun 1.3 reads all that the system has buffered.
      RUNTIME === "bun" ? 100 : 40,
      `("\\r\\n".repeat(50_000) + ${QUOTED_GET}).repeat(40)`,
    ],
  ]
) {
  test(`a flood of ${name} takes its turn`, async () => {
    using turns = referee(most);
    const handler = () => turns.step() ? OK : { ...OK, fields: { Connection: "close" } };
    await using server = startRaw(handler, { limits: { head: 200_000 } });
    await using _ = await flood(server, "", piece);
    await turns.judge();
  });
}

test("an upload in one-byte chunks takes its turn", async () => {
  using turns = referee(100);
  await using server = startRaw(async (exchange) => {
    let count = 0;
    for await (const { length } of exchange.chunks()) {
      // 16,000 chunks take about 100 KB.
      for (count += length; count >= 16_000; count -= 16_000) if (!turns.step()) return OK;
    }
  });
  await using _ = await flood(server, CHUNKED, `"1\\r\\nx\\r\\n".repeat(500_000)`);
  await turns.judge();
});

const takesAll = () => new WritableStream();
const endless = (next) =>
  new ReadableStream({
    pull(controller) {
      const text = next();
      if (text === false) controller.close();
      else controller.enqueue(bytesOf(text));
    },
  });

for (const [name, text] of [["requests", GET], ["blank lines", "\r\n"], ["empty pieces", ""]]) {
  test(`a connection in memory that is never short of ${name} takes its turn`, async () => {
    using turns = referee(200);
    const listener = [{ readable: endless(() => turns.step() && text), writable: takesAll() }];
    await using _ = startRaw(() => OK, { listener });
    await turns.judge();
  });
}

test("a listener that is never short of connections takes its turn", async () => {
  using turns = referee(200);
  function* listener() {
    while (turns.step()) yield { readable: endless(() => false), writable: takesAll() };
  }
  await using _ = startRaw(() => OK, { listener: listener() });
  await turns.judge();
});

function* repeated(piece, turns) {
  while (turns.step()) yield piece;
}

async function* later(pieces) {
  yield* pieces;
}

for (const [name, piece] of Object.entries({ "no bytes": bytesOf(""), "no text": "", x: "x" })) {
  test(`a response whose every piece is ${name} takes its turn`, async () => {
    for (const isAsync of [false, true]) {
      using turns = referee(200);
      const body = (isAsync ? later : (pieces) => pieces)(repeated(piece, turns));
      await using server = startRaw(() => ({ status: 200, body }));
      await Promise.all([ask(server, GET), turns.judge()]);
    }
  });

  if (typeof piece === "string") continue;
  test(`a tunnel whose every piece is ${name} takes its turn`, async () => {
    using turns = referee(200);
    await using server = startRaw(async (exchange) => {
      const writer = exchange.takeOver({ status: 200 }).writable.getWriter();
      while (turns.step()) await writer.write(piece);
    });
    using _ = await connect(server, request("CONNECT a:1"));
    await turns.judge();
  });
}

test("a small body that decodes to a great deal takes its turn", async () => {
  const member = gzipSync(new Uint8Array(32 * 1024));
  const bomb = gzipSync(Buffer.concat(Array(60_000).fill(member)));
  // A step is a megabyte.
  using turns = referee(10);
  await using server = startRaw(async (exchange) => {
    const options = { limits: { body: Infinity } };
    let count = 0;
    for await (const { length } of decodeBody({ ...exchange.head, body: exchange.body }, options)) {
      for (count += length; count >= 1e6; count -= 1e6) if (!turns.step()) return OK;
    }
    return OK;
  });
  const fields = ["Content-Encoding: gzip, gzip", `Content-Length: ${bomb.length}`];
  using client = await connect(server, request("PUT /", ...fields));
  await client.send(bomb);
  await Promise.all([client.next(), turns.judge()]);
});

test("clients that reset while they wait to be accepted are passed over in silence", async () => {
  // The server stands still until its input ends, so that all of them are in the queue.
  await using worker = await spawnScript(`
    import { readSync, writeSync } from "node:fs";
    import { serveRaw } from "${SERVER}";
    let complaints = 0;
    console.error = () => complaints++;
    const { addr } = serveRaw({ hostname: "127.0.0.1", port: 0 }, () => ({ status: 200, body: String(complaints) }));
    writeSync(1, JSON.stringify(addr) + "\\n");
    for (;;) try { if (readSync(0, new Uint8Array(1)) === 0) break; } catch {}`);
  const addr = JSON.parse(worker.firstLine);
  await using resetter = await spawnScript(`
    import { once } from "node:events";
    import { connect } from "node:net";
    for (let i = 0; i < 100; i++) {
      const socket = connect(${addr.port}, "127.0.0.1");
      await once(socket, "connect");
      await once(socket.resetAndDestroy(), "close");
    }
    console.log("reset");`);
  assertEquals(resetter.firstLine, "reset");
  await worker.child.stdin.close();
  assertEquals((await ask({ addr }, GET)).text, "0");
});
