/**
 * Every reader on the requests of node:http and node:http2, whole, cut off and refused halfway. It
 * uses only Node's modules and is given the library, so that it runs on each runtime.
 */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import { connect } from "node:net";

const MiB = 2 ** 20;

/** `whole` could be all of the input, and `bad` is refused where it stands. */
function readersOf(weir) {
  const contentType = "multipart/mixed; boundary=b";
  const coded = (coding) => (body) =>
    weir.decodeBody({ fields: new weir.Fields({ "content-encoding": coding }), body });
  return {
    readJson: { open: (source) => weir.readJson(source, { lines: true }), whole: "100\n200\n3" },
    "readJson, one document": { open: weir.readJson, bad: "[1}" },
    readMsgpack: { open: weir.readMsgpack, whole: "\x01\x02", bad: "\xc1" },
    readRequests: { open: weir.readRequests, whole: "GET / HTTP/1.1\r\n\r\n", bad: "GET\0" },
    readEvents: {
      open: (source) => weir.readEvents(source, { limits: { event: 20 } }),
      whole: "data: a\n\n",
      bad: "data: ",
    },
    readMultipart: {
      open: (source) => weir.readMultipart(source, { contentType, limits: { part: 1000 } }),
      whole: "--b\r\n\r\nx\r\n--b--\r\n",
      bad: "--b\r\n\r\n",
    },
    decodeBody: { open: coded("identity"), whole: "a" },
    "decodeBody, gzip": { open: coded("gzip"), bad: "not gzip" },
  };
}

const bytesOf = (text) => Buffer.from(text, "latin1");
const event = (emitter, name) => new Promise((resolve) => emitter.once(name, resolve));
const send = (stream, bytes) =>
  new Promise((resolve, reject) => stream.write(bytes, (e) => e ? reject(e) : resolve()));

/** "ended", or what was thrown. */
async function outcomeOf(values, onValue = () => {}) {
  try {
    for await (const _ of values) onValue();
    return "ended";
  } catch (error) {
    return error;
  }
}

/**
 * `tooMuch` is more than a client can send unless the server reads. Each `upload()` declares a
 * length, and gives `{ sink, end(), status() }`.
 */
const HTTP1 = {
  createServer: http.createServer,
  tooMuch: 12 * MiB,
  async connect(port) {
    const socket = connect(port, "127.0.0.1").on("error", () => {});
    await once(socket, "connect");
    async function status() {
      let text = "";
      while (!text.includes("\r\n\r\n")) {
        const chunk = socket.read();
        if (chunk !== null) text += chunk;
        else if (socket.destroyed) return "closed";
        else await Promise.race([event(socket, "readable"), event(socket, "close")]);
      }
      return Number(text.split(" ")[1]);
    }
    function upload(length, fields = "") {
      socket.write(`POST / HTTP/1.1\r\nHost: h\r\n${fields}Content-Length: ${length}\r\n\r\n`);
      return { sink: socket, end() {}, status };
    }
    return { upload, kill: () => socket.destroy() };
  },
};

const HTTP2 = {
  createServer: http2.createServer,
  tooMuch: MiB,
  async connect(port) {
    const socket = connect(port, "127.0.0.1").on("error", () => {});
    const session = http2.connect(`http://127.0.0.1:${port}`, { createConnection: () => socket });
    await once(session.on("error", () => {}), "connect");
    function upload(length) {
      const sink = session.request({ ":method": "POST", "content-length": length });
      const status = event(sink.on("error", () => {}).resume(), "response");
      return { sink, end: () => sink.end(), status: async () => (await status)[":status"] };
    }
    return { upload, kill: () => (socket.destroy(), session.destroy()) };
  },
};

async function withServer(protocol, handle, use) {
  const sockets = [];
  const server = protocol.createServer(handle).on("connection", (socket) => sockets.push(socket));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = await protocol.connect(server.address().port);
  try {
    return await use(client, server);
  } finally {
    client.kill();
    for (const socket of sockets) socket.destroy();
    await new Promise((resolve) => server.close(resolve));
  }
}

/** What reading comes to when the client declares more than `text`, sends that, and is killed. */
function cutOff(protocol, open, text, { isLate = false } = {}) {
  return withServer(protocol, undefined, async (client, server) => {
    const arrival = event(server, "request"), { sink } = client.upload(1000);
    await send(sink, bytesOf(text));
    const request = (await arrival).on("error", () => {});
    const outcome = isLate
      ? event(request, "close").then(() => outcomeOf(open(request)))
      : outcomeOf(open(request));
    client.kill();
    return await outcome;
  });
}

function answering(open, fields = {}) {
  return async (request, response) => {
    const outcome = await outcomeOf(open(request));
    response.writeHead(outcome === "ended" ? 200 : 413, { ...fields, "content-length": 0 }).end();
  };
}

/** Sends all of a body, and only then looks at the answer. */
async function post(client, body, fields) {
  const { sink, end, status } = client.upload(body.length, fields);
  await send(sink, body);
  end();
  return await status();
}

const refusedBody = ({ tooMuch }, bad) => Buffer.concat([bytesOf(bad), Buffer.alloc(tooMuch, "x")]);

/** The checks by name. `weir` has the exports of every subpath. */
export function requestChecks(weir) {
  const checks = {}, readers = readersOf(weir);
  for (const [version, protocol] of [["node:http", HTTP1], ["node:http2", HTTP2]]) {
    for (const [name, { open, whole, bad }] of Object.entries(readers)) {
      if (whole) {
        checks[`${name} reads a whole ${version} request`] = () =>
          withServer(protocol, answering(open), async (client) => {
            assert.equal(await post(client, bytesOf(whole)), 200);
          });

        checks[`${name} throws as for await does, if a ${version} request is cut`] = async () => {
          const expected = await cutOff(protocol, (request) => request, whole);
          const actual = await cutOff(protocol, open, whole);
          assert.ok(actual instanceof Error, `It ${actual}`);
          if (expected instanceof Error) assert.equal(actual.code, expected.code);
          assert.ok(await cutOff(protocol, open, whole, { isLate: true }) instanceof Error);
        };
      }
      if (!bad) continue;

      checks[`${name} refuses a ${version} request, and the connection serves on`] = () =>
        withServer(protocol, answering(open), async (client) => {
          const body = refusedBody(protocol, bad);
          assert.deepEqual([await post(client, body), await post(client, body)], [413, 413]);
        });
    }

    checks[`what is discarded of a ${version} request is bounded`] = () =>
      withServer(protocol, answering(weir.readJson), async (client) => {
        const { sink, status } = client.upload(2 ** 30), answer = status();
        const piece = Buffer.alloc(MiB, "}");
        const closed = Promise.race([event(sink, "close"), event(sink, "aborted")]).then(() =>
          false
        );
        let sent = 0;
        const sendPiece = () => send(sink, piece).then(() => true, () => false);
        while (sent < 100 && await Promise.race([sendPiece(), closed])) sent++;
        assert.ok(sent >= 60 && sent < 100, `${sent} MiB were taken`);
        assert.equal(await answer, 413);
      });
  }

  checks["a whole node:http2 request may be read slowly, after it has been answered"] = () =>
    withServer(HTTP2, undefined, async (client, server) => {
      const arrival = once(server, "request"), { sink, end } = client.upload(4);
      await send(sink, bytesOf("1\n"));
      const [request, response] = await arrival, values = weir.readJson(request, { lines: true });
      assert.equal((await values.next()).value, 1);
      response.end();
      await send(sink, bytesOf("2\n"));
      end();
      await event(request, "close");
      assert.deepEqual([(await values.next()).value, (await values.next()).done], [2, true]);
    });

  const closers = {
    client: [{}, "Connection: close\r\n"],
    server: [{ connection: "close" }, ""],
  };
  // Bun closes such a connection in native code.
  if (globalThis.Bun) delete closers.client;
  for (const [side, [answer, fields]] of Object.entries(closers)) {
    checks[`a refusal arrives though the ${side} says Connection: close`] = () =>
      withServer(HTTP1, answering(weir.readJson, answer), async (client) => {
        assert.equal(await post(client, refusedBody(HTTP1, "}"), fields), 413);
        assert.equal(await client.upload(0).status(), "closed");
      });
  }
  return checks;
}
