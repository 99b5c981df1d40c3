// `weir http` on what people have saved: the output of curl and other tools, and other files.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { weir } from "../support/cli.js";
import { OK, TE } from "../support/http.js";
import { needs, systemTest } from "../support/needs.js";

const lastLine = (text) => text.trimEnd().split("\n").at(-1);
const latin1 = (buffer) => buffer.toString("latin1");
const coded = (coding, body) =>
  `${OK}Content-Encoding: ${coding}\r\nContent-Length: ${body.length}\r\n\r\n${body}`;

async function assertHint(input, hint, flags = []) {
  const { code, stderr } = await weir(["http", ...flags], input);
  assertEquals(code, 1, stderr);
  assertStringIncludes(lastLine(stderr), hint);
}

async function assertBody(input, flags, body) {
  const { code, stdout, stderr } = await weir(["http", "--body", ...flags], input);
  assertEquals([code, stdout, stderr], [0, body, ""]);
}

systemTest("what curl saves is refused with a remedy that works", needs("curl"), async () => {
  const page = "<p>Weir</p>".repeat(20);
  const responses = {
    "/chunked": () => new Response(new Blob([page]).stream().pipeThrough(new TransformStream())),
    "/sized": () => new Response(page),
    "/gzip": () => new Response(gzipSync(page), { headers: { "content-encoding": "gzip" } }),
    "/moved": () => new Response("moved", { status: 302, headers: { location: "/sized" } }),
  };
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) => responses[new URL(url).pathname](),
  );
  async function curl(flags, path) {
    const url = `http://127.0.0.1:${server.addr.port}${path}`;
    const args = ["-s", "--noproxy", "*", ...flags.split(" "), url];
    return (await new Deno.Command("curl", { args }).output()).stdout;
  }

  await assertHint(await curl("-i", "/chunked"), "curl -i --raw");
  await assertBody(await curl("-i --raw", "/chunked"), [], page);
  await assertHint(await curl("-I", "/sized"), "--method HEAD");
  await assertBody(await curl("-I", "/sized"), ["--method", "HEAD"], "");
  await assertHint(await curl("-I -L", "/moved"), "--head");
  await assertHint(await curl("-I -L", "/moved"), "--head", ["--method", "HEAD"]);
  await assertBody(await curl("-I -L", "/moved"), ["--head"], "");
  await assertHint(await curl("-i -L", "/moved"), "--method HEAD once for each");
  await assertBody(await curl("-i -L", "/moved"), ["--method", "HEAD"], page);
  await assertHint(await curl("-i --compressed", "/gzip"), "curl --compressed");
  await assertHint(await curl("-i --compressed", "/gzip"), "curl --compressed", ["--decode"]);
  await assertBody(await curl("-i --raw --compressed", "/gzip"), ["--decode"], page);
  await assertHint(await curl("-v --stderr -", "/sized"), "curl -v");
  await assertHint(await curl("-f", "/sized"), "HTML");
});

systemTest("a body that lost its chunking is recognized, however it begins", async () => {
  const bodies = ['{"a":1}', "face", "12\n", "f".repeat(64)];
  await Promise.all(bodies.map((body) => assertHint(`${OK}${TE}\r\n${body}`, "curl -i --raw")));
  await assertHint(`${OK}${TE}\r\n`, "--method HEAD");
});

systemTest("a response that is merely damaged gets no guess about curl", async () => {
  const damaged = [`${OK}Content-Length: 9\r\n\r\nabc`, `${OK}${TE}\r\n1\r\na\r\nzz`, `${OK}A`];
  await Promise.all(damaged.map((input) => assertHint(input, "^")));
  await assertHint(`${OK}${TE}\r\n1 \r\na\r\n`, "--allow chunkPadding");
  await assertHint("PUT / HTTP/1.1\r\nContent-Length: 1\r\n\r\n{}\n", "its Content-Length");
});

systemTest("slips in a typed request are named", async () => {
  await assertHint('POST / HTTP/1.1\r\n\r\n{"a":1}', "needs a Content-Length");
  await assertHint("GET / HTTP/1.1\rHost: h\r\r", "CR alone");
  const { code, stderr } = await weir(["http"], "");
  assertEquals([code, stderr], [0, "weir: the input is empty\n"]);
});

systemTest("a response that is taken for a body draws a warning", async () => {
  const input = `HTTP/1.1 200 Connection established\r\n\r\n${OK}\r\nhi`;
  const { code, stderr } = await weir(["http"], input);
  assertEquals(code, 0);
  assertStringIncludes(stderr, "at offset 39: Another response stands where the body should");
  await assertBody(input, ["--method", "HEAD"], "hi");
});

systemTest(
  "transcripts of HTTP/2 and HTTP/3 are read with the switch that the error names",
  async () => {
    const lines = ["HTTP/2 200", "HTTP/3 404 Not Found", "HTTP/2.0 200 OK", "POST /login HTTP/2"];
    await Promise.all(lines.map(async (line) => {
      const input = `${line}\r\ncontent-length: 2\r\n\r\nok`;
      await assertHint(input, "--allow transcripts", ["--lenient"]);
      const { code, stdout } = await weir(["http", "--allow", "transcripts"], input);
      assertEquals([code, stdout.split("\n")[0]], [0, `       0  start-line   ${line}`]);
      assertStringIncludes(stdout, `${input.length - 2}  data         2 bytes "ok"`);
    }));
    const mixed = "HTTP/1.1 100 Continue\n\nHTTP/2 103 \n\nHTTP/2 200 \n\nok";
    await assertBody(mixed, ["--allow", "transcripts,bareLf"], "ok");
  },
);

systemTest("the switch for transcripts lets in no other version or protocol", async () => {
  const flags = ["--allow", "transcripts"];
  await assertHint("HTTP/4 200\r\n\r\n", "^", flags);
  await assertHint("GET / HTTP/2.1\r\n\r\n", "^", flags);
  await assertHint("RTSP/1.0 200 OK\r\n\r\n", "--protocol", flags);
  await assertHint("HTTP/2 200\r\n\r\n", "--allow transcripts", ["--protocol", "RTSP"]);
  await assertHint("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n", "^");
});

systemTest("another kind of file is named", async () => {
  const files = {
    "a WARC archive": "WARC/1.1\r\nWARC-Type: response\r\n\r\n",
    "a gzip file": latin1(gzipSync(`${OK}\r\n`)),
    "a zstd file": "\x28\xb5\x2f\xfd\x04\x58",
    "a zip archive": "PK\x03\x04\x14\0",
    "a pcap file": "\xd4\xc3\xb2\xa1\x02\0\x04\0",
    "a pcapng file": "\n\r\r\n\x1c\0\0\0",
    "a HAR file": '{\n  "log": {}}',
  };
  await Promise.all(
    Object.entries(files).map(([kind, start]) => assertHint(start, `This looks like ${kind},`)),
  );
});

systemTest("--decode undoes each message's own codings, and --body alone does not", async () => {
  const gzip = latin1(gzipSync("one "));
  const inChunks = [...gzip].map((byte) => `1\r\n${byte}\r\n`).join("");
  const input = coded("gzip", gzip) +
    `${OK}Content-Length: 4\r\n\r\ntwo ` +
    "HTTP/1.1 304 Not Modified\r\nContent-Encoding: gzip\r\n\r\n" +
    `${OK}Transfer-Encoding: gzip, chunked\r\n\r\n${inChunks}0\r\nA: b\r\n\r\n` +
    coded("gzip, br", latin1(brotliCompressSync(gzipSync("three"))));
  await assertBody(input, ["--decode"], "one two one three");
  assertEquals((await weir(["http", "--body"], coded("gzip", gzip))).bytes.length, gzip.length);

  const { stdout } = await weir(["http", "--json", "--decode"], input);
  const rows = stdout.trimEnd().split("\n").map((line) => JSON.parse(line));
  assertEquals(rows.map(({ data }) => data ?? "").join(""), "one two one three");
  const trailer = rows.findIndex(({ token }) => token === "trailer");
  assertEquals(rows[trailer + 1].token, "message-end");
  assertEquals(rows.filter(({ token }) => token === "chunk").length, gzip.length + 1);
});

systemTest("--decode says what is wrong with a body, and which body", async () => {
  const gzip = latin1(gzipSync("x".repeat(5000)));
  const limited = await weir(["http", "--decode", "--max-body=99"], coded("gzip", gzip));
  assertEquals([limited.stdout.length, lastLine(limited.stderr)], [99, "Try --max-body N."]);
  await assertHint(coded("lzma", "x"), "the body at offset 62: Unsupported coding", ["--decode"]);
  await assertHint(coded("gzip", gzip.slice(0, -3)), "Body cut short", ["--decode"]);
  const { stderr } = await weir(["http", "--decode"], coded("gzip", gzip).slice(0, -3));
  assert(stderr.startsWith("weir: Message cut short"), stderr);
});

systemTest("a file with both directions of a connection is told so", async () => {
  for (const rest of ["\r\n", "Content-Length: 1\r\n\r\na", `${TE}\r\n0\r\n\r\n`]) {
    await assertHint(`POST / HTTP/1.1\r\n${rest}${OK}\r\n`, "both directions");
  }
  await assertHint(`${OK}Content-Length: 1\r\n\r\naGET / HTTP/1.1\r\n\r\n`, "both directions");
});

systemTest("an RTSP response with a body is told that it needs a length", async () => {
  const input = "RTSP/1.0 200 OK\r\n\r\nv=0\r\n";
  await assertHint(input, "needs a Content-Length", ["--protocol", "RTSP"]);
});

systemTest("curl is blamed only for a response that does not decode", async () => {
  const response = coded("gzip", "abc");
  await assertHint(response, "already decoded", ["--decode"]);
  await assertHint(response.replace(OK, "PUT / HTTP/1.1\r\n"), "not valid gzip", ["--decode"]);
});
