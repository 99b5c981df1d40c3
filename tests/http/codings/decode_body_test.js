import { assert, assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import process from "node:process";
import zlib from "node:zlib";
import { concat } from "../../../src/core/bytes.ts";
import { decodeBody, Fields, ParseError, readResponses } from "../../../src/http/mod.ts";
import * as weir from "../../../src/http/mod.ts";
import { bytesOf, reusing, textOf } from "../../support/cuts.js";
import { openStream } from "../../support/open_stream.js";
import { Random } from "../../support/random.js";
import { tryDamage } from "./damage.js";
import { makeSamples } from "./samples.js";
import { ONE_BYTE_FRAME, skippable, tryWorstBodies } from "./worst_bodies.js";

const TEXT = new Random(1).text(300, 300, "abc ");
const PLAIN = bytesOf(TEXT);
const ENCODERS = {
  "gzip": zlib.gzipSync,
  "deflate": zlib.deflateSync,
  "br": zlib.brotliCompressSync,
  "zstd": zlib.zstdCompressSync,
};
const CODED = [
  ...Object.entries(ENCODERS).map(([coding, encode]) => [coding, encode(PLAIN)]),
  ["deflate", zlib.deflateRawSync(PLAIN)],
  ["X-GZip", zlib.gzipSync(PLAIN)],
  ["deflate, identity,, br ,gzip", ENCODERS.gzip(ENCODERS.br(ENCODERS.deflate(PLAIN)))],
];

const message = (coding, body) => ({ fields: new Fields({ "Content-Encoding": coding }), body });
const read = async (stream) => textOf(concat(await Array.fromAsync(stream)));
const decode = (coding, body, options) => read(decodeBody(message(coding, body), options));
const refusal = (...args) => assertRejects(() => decode(...args), ParseError);

Deno.test("each coding is undone, however its body is cut", async () => {
  for (const [coding, coded] of CODED) {
    for (const size of [1, 2, 7, 1000]) {
      assertEquals(await decode(coding, reusing(coded, size)), TEXT, `${coding} by ${size}`);
    }
  }
});

Deno.test("a body that ends early is cut short, wherever that is", async () => {
  for (const [coding, coded] of CODED) {
    for (let length = 1; length < coded.length; length++) {
      const { code, offset } = await refusal(coding, coded.subarray(0, length));
      assertEquals([coding, code, offset], [coding, "cut-short", length]);
    }
  }
});

Deno.test("damaged data, and bytes after its end, are refused", async () => {
  for (const [coding, coded] of CODED) {
    const junk = bytesOf("\xff".repeat(40));
    for (const body of [junk, concat([coded, junk]), [coded, junk]]) {
      const { code, status } = await refusal(coding, body);
      assertEquals([coding, code, status], [coding, "bad-coding", 400]);
    }
  }
});

Deno.test("gzip members and zstd frames may follow one another", async () => {
  for (const coding of ["gzip", "zstd"]) {
    const one = ENCODERS[coding](PLAIN), three = concat([one, one, one]);
    for (const size of [1, 50, one.length, three.length]) {
      assertEquals(await decode(coding, reusing(three, size)), TEXT.repeat(3));
    }
  }
});

Deno.test("a body with no coding passes through, and a missing or empty one is empty", async () => {
  assertEquals(await read(decodeBody({ fields: new Fields(), body: reusing(PLAIN, 9) })), TEXT);
  for (const body of [null, new Uint8Array(0), [], [new Uint8Array(0)]]) {
    for (const coding of Object.keys(ENCODERS)) assertEquals(await decode(coding, body), "");
  }
  assertEquals(await decode("compress", null), "");
});

Deno.test("a Request is decoded by its headers", async () => {
  const init = { method: "PUT", headers: { "content-encoding": "br" }, body: ENCODERS.br(PLAIN) };
  assertEquals(await read(decodeBody(new Request("http://h/", init))), TEXT);
});

Deno.test("a repeated chunked that the parser has accepted is no coding to undo", async () => {
  const coded = ENCODERS.gzip(PLAIN);
  const wire = "HTTP/1.1 200 OK\r\nTransfer-Encoding: gzip, chunked\r\nTransfer-Encoding: chunked" +
    `\r\n\r\n${coded.length.toString(16)}\r\n${textOf(coded)}\r\n0\r\n\r\n`;
  const response = weir.parseResponse(bytesOf(wire), { lenient: { conflictingFraming: true } });
  assertEquals(await read(decodeBody(response)), TEXT);
});

Deno.test("transfer codings are undone first, and the next message can be read", async () => {
  const coded = ENCODERS.gzip(ENCODERS.br(PLAIN));
  const wire = "HTTP/1.1 200 OK\r\nContent-Encoding: br\r\nTransfer-Encoding: gzip, chunked\r\n" +
    `\r\n${coded.length.toString(16)}\r\n${textOf(coded)}\r\n0\r\n\r\n`;
  const bodies = [];
  for await (const response of readResponses(bytesOf(wire + wire))) {
    bodies.push(await read(decodeBody(response)));
  }
  assertEquals(bodies, [TEXT, TEXT]);
});

Deno.test("an unknown coding is named at once, and the body stays unread", () => {
  const body = openStream();
  for (const coding of ["compress", "constructor"]) {
    const error = assertThrows(
      () => decodeBody(message(`gzip, ${coding}`, body)),
      ParseError,
      coding,
    );
    assertEquals([error.code, error.status, body.locked], ["unsupported-coding", 415, false]);
  }
  assertThrows(() => decodeBody(message("gzip,".repeat(6), body)), ParseError, "6 codings");
  const response = { ...message("compress", body), status: 200 };
  assertEquals(assertThrows(() => decodeBody(response), ParseError).status, 502);
});

Deno.test("the limit counts decoded bytes, and is exact", async () => {
  for (const [coding, coded] of [...CODED, ["identity", PLAIN]]) {
    assertEquals(await decode(coding, coded, { limits: { body: 300 } }), TEXT);
    const error = await refusal(coding, coded, { limits: { body: 299 } });
    assertEquals({ ...error }, {
      name: "ParseError",
      code: "body-limit",
      offset: 299,
      status: 413,
      limit: "body",
    });
  }
});

Deno.test("a bomb in one chunk is not inflated past the limit", async () => {
  const zeros = new Uint8Array(2 ** 26);
  const quickly = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 2 } };
  for (const [coding, encode] of Object.entries(ENCODERS)) {
    const source = openStream(encode(zeros, coding === "br" ? quickly : {}));
    const before = Deno.memoryUsage().external;
    assertEquals((await refusal(coding, source, { limits: { body: 1000 } })).code, "body-limit");
    assert(Deno.memoryUsage().external - before < 2 ** 23, `${coding} inflated too much`);
    assert(source.isCancelled);
  }
});

Deno.test("an inner layer that decodes to nothing is bounded too", async () => {
  const emptyBlocks = bytesOf("\0\0\0\xff\xff".repeat(100_000));
  const options = { limits: { body: 1000 } };
  assertEquals((await refusal("deflate, gzip", ENCODERS.gzip(emptyBlocks), options)).limit, "body");
});

Deno.test("data comes before the body ends, and cancelling ends a read that waits", async () => {
  for (const preventCancel of [false, true]) {
    const source = openStream(zlib.gzipSync(PLAIN).subarray(0, -8));
    const reader = decodeBody(message("gzip", source), { preventCancel }).getReader();
    assertEquals(textOf((await reader.read()).value), TEXT);
    const waiting = reader.read();
    await new Promise((resolve) => setTimeout(resolve));
    await reader.cancel();
    assertEquals((await waiting).done, true);
    assertEquals([source.isCancelled, source.locked], [!preventCancel, false]);
  }
});

Deno.test("the source's own error comes through", async () => {
  const error = new Error("lost");
  function* failing() {
    yield zlib.gzipSync(PLAIN).subarray(0, 30);
    throw error;
  }
  assertStrictEquals(await assertRejects(() => decode("gzip", failing())), error);
});

/** Runs `test` as it is, and then as in a browser. */
async function withAndWithoutZlib(test) {
  await test(true);
  const { getBuiltinModule } = process;
  process.getBuiltinModule = undefined;
  try {
    await test(false);
  } finally {
    process.getBuiltinModule = getBuiltinModule;
  }
}

Deno.test("long data that is damaged, cut or given a tail has one verdict for any cuts", () => {
  const samples = makeSamples().filter(({ name }) => !name.startsWith("noise"));
  return withAndWithoutZlib(async (hasZlib) => {
    const tellsTail = (coding) => hasZlib || coding !== "br";
    const some = samples.filter(({ coding }) => hasZlib || coding !== "zstd");
    const { tried, faults } = await tryDamage(weir, some, { changes: 4, tellsTail });
    assertEquals([faults, tried.length], [[], hasZlib ? 4 : 3]);
  });
});

Deno.test("all the text comes before the error for a tail, wherever the cuts are", () =>
  withAndWithoutZlib(async () => {
    const coded = ENCODERS.gzip("hello");
    for (const tail of ["\r\n", "\n", "\x1fx"]) {
      for (let size = 1; size <= coded.length + 2; size++) {
        let text = "";
        const body = decodeBody(message("gzip", reusing(concat([coded, bytesOf(tail)]), size)));
        const { code, offset, lenient } = await assertRejects(async () => {
          for await (const bytes of body) text += textOf(bytes);
        }, ParseError);
        assertEquals(
          [text, code, offset, lenient],
          ["hello", "bad-coding", coded.length, "trailingBytes"],
        );
      }
    }
  }));

Deno.test("trailingBytes excuses a tail on any layer, and nothing else", async () => {
  const options = { lenient: true }, withTail = (bytes) => concat([bytes, bytesOf("\x1f")]);
  const stacked = withTail(ENCODERS.gzip(withTail(ENCODERS.br(PLAIN))));
  assertEquals(await decode("br, gzip", stacked, options), TEXT);
  for (const [coding, coded] of CODED) {
    assertEquals(await decode(coding, coded, options), TEXT);
    assertEquals((await refusal(coding, coded.subarray(0, -1), options)).code, "cut-short");
  }
  const one = ENCODERS.gzip(PLAIN);
  assertEquals((await refusal("gzip", PLAIN, options)).lenient, undefined);
  assertEquals((await refusal("gzip", [one, one.subarray(0, 30)], options)).code, "cut-short");
});

/** A source that never ends, and notes being closed. */
function endless(first, repeated) {
  const piece = bytesOf(repeated.repeat(100));
  return {
    isClosed: false,
    *[Symbol.iterator]() {
      try {
        yield bytesOf(first);
        for (;;) yield piece;
      } finally {
        this.isClosed = true;
      }
    },
  };
}

Deno.test("an endless tail that is ignored is abandoned", async () => {
  const source = endless(textOf(ENCODERS.gzip(PLAIN)), "tail ".repeat(99));
  assertEquals(await decode("gzip", source, { lenient: true }), TEXT);
  assert(source.isClosed);
});

const gzipHeader = (flags) => `\x1f\x8b\x08${flags}\0\0\0\0\0\x03`;
const EMPTY_BLOCK = "\0\0\0\xff\xff";

Deno.test("endless data that decodes to nothing meets limits.overhead", async () => {
  const cases = [
    ["gzip", "", textOf(ENCODERS.gzip(""))],
    ["gzip", gzipHeader("\0"), EMPTY_BLOCK],
    ["gzip", gzipHeader("\x08"), "name"],
    ["gzip", gzipHeader("\x10"), "comment"],
    ["deflate", "\x78\x9c", EMPTY_BLOCK],
    ["deflate", "", EMPTY_BLOCK],
    ["br", "\x0c", "\x06"],
    ["zstd", "", textOf(ENCODERS.zstd(""))],
    ["zstd", "\x28\xb5\x2f\xfd\0\0", "\0\0\0"],
    ["zstd", "", "\x50\x2a\x4d\x18\0\0\0\0"],
    ["zstd", "\x5f\x2a\x4d\x18\xff\xff\xff\xff", "skipped"],
  ];
  for (const [coding, first, repeated] of cases) {
    const error = await refusal(coding, endless(first, repeated), { limits: { overhead: 5000 } });
    const { code, limit, offset, status } = error;
    assertEquals([code, limit, offset, status], ["overhead-limit", "overhead", 5000, 413], coding);
  }
  const byDefault = await refusal("gzip", endless(gzipHeader("\x08"), "name".repeat(99)));
  assertEquals(byDefault.offset, 256 * 1024);
});

Deno.test("limits.overhead is exact for any cuts, and spares the smallest members", async () => {
  const [empty, small] = ["", "x"].map((text) => ENCODERS.gzip(text));
  const body = concat([...Array(50).fill(small), ...Array(50).fill(empty)]);
  const overhead = body.length - 32 * 50;
  for (const size of [1, 13, 1e4]) {
    const within = await decode("gzip", reusing(body, size), { limits: { overhead } });
    const error = await refusal("gzip", reusing(body, size), {
      limits: { overhead: overhead - 1 },
    });
    assertEquals([within, error.offset], ["x".repeat(50), body.length - 1]);
  }
});

Deno.test("every field of a gzip header is passed over, and its checksum checked", async () => {
  const header = bytesOf(`${gzipHeader("\x1f")}\x03\0a\0cname\0comment\0`);
  const crc = zlib.crc32(header), rest = ENCODERS.gzip(PLAIN).subarray(10);
  for (const size of [1, 1000]) {
    const member = (crc) => reusing(concat([header, Uint8Array.of(crc, crc >> 8), rest]), size);
    assertEquals(await decode("gzip", member(crc)), TEXT);
    assertEquals((await refusal("gzip", member(crc + 1))).code, "bad-coding");
  }
});

Deno.test("skippable zstd frames may stand anywhere", async () => {
  const skip = bytesOf("\x5a\x2a\x4d\x18\x02\0\0\0ab"), one = ENCODERS.zstd(PLAIN);
  assertEquals(await decode("zstd", reusing(concat([skip, one, skip, one, skip]), 3)), TEXT + TEXT);
});

Deno.test("skippable frames are read up to limits.body in all, and then count as overhead", async () => {
  const around = (...sizes) => concat([...sizes.map(skippable), ONE_BYTE_FRAME]);
  for (const size of [1000, 70_000, Infinity]) {
    const cut = (bytes) => reusing(bytes, Math.min(size, bytes.length));
    assertEquals(await decode("zstd", cut(around(300_000, 300_000))), "a");
    const limits = { body: 5000, overhead: 2000 };
    assertEquals(await decode("zstd", cut(around(1000, 1000, 3000, 1900)), { limits }), "a");
    const error = await refusal("zstd", cut(around(1000, 1000, 3000, 2000)), { limits });
    assertEquals([error.limit, error.offset], ["overhead", 7000]);
  }
});

Deno.test("no body keeps the event loop waiting, or costs a step for each tiny frame", async () => {
  assertEquals(await tryWorstBodies(weir), []);
});

Deno.test("timers fire while a body comes in very many chunks that are at hand", async () => {
  let hasFired = false;
  function* chunks() {
    yield bytesOf(gzipHeader("\x08"));
    while (!hasFired) yield bytesOf("n");
  }
  setTimeout(() => hasFired = true);
  const error = await refusal("gzip", chunks(), { limits: { overhead: 100_000 } });
  assertEquals(error.code, "cut-short");
});

Deno.test("brotli with a large window is refused at its first byte", async () => {
  const { BROTLI_PARAM_LGWIN } = zlib.constants;
  for (const body of [Uint8Array.of(0x11), bytesOf("\x11\x1c\x03")]) {
    assertEquals((await refusal("br", body)).code, "bad-coding");
  }
  for (let window = 10; window <= 24; window++) {
    const coded = ENCODERS.br(PLAIN, { params: { [BROTLI_PARAM_LGWIN]: window } });
    assertEquals(await decode("br", coded), TEXT);
  }
});

Deno.test("a caller's mistakes are TypeErrors", async () => {
  for (const wrong of [undefined, PLAIN, { body: PLAIN }, { fields: new Fields() }]) {
    assertThrows(() => decodeBody(wrong), TypeError, "A message must");
  }
  assertThrows(() => decodeBody(message("gzip", PLAIN), { limits: { size: 1 } }), TypeError);
  for (const lenient of [1, { tail: true }, { trailingBytes: 1 }]) {
    assertThrows(() => decodeBody(message("gzip", PLAIN), { lenient }), TypeError, "lenient");
  }
  await assertRejects(() => decode("gzip", ["text"]), TypeError, "Uint8Array");
});
