import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { concat } from "../../src/core/bytes.ts";
import { spawnWeir, weir } from "../support/cli.js";
import { bytesOf } from "../support/cuts.js";
import { GET, OK, TE } from "../support/http.js";
import { needs, systemTest } from "../support/needs.js";
import { Random } from "../support/random.js";

const jsonLines = (text) => text.trimEnd().split("\n").map((line) => JSON.parse(line));

systemTest("weir http lists a captured response with its offsets", async () => {
  const { code, stdout } = await weir(["http", "docs/traffic/node_trailers.http"]);
  assertEquals(code, 0);
  assertStringIncludes(stdout, "       0  start-line   HTTP/1.1 200 OK\n");
  assertStringIncludes(stdout, 'data         6 bytes "7,4.2\\n"\n');
  assertStringIncludes(stdout, "trailer      Row-Count: 1\n");
});

systemTest("weir http --json tells requests from responses after blank lines", async () => {
  const request = await weir(["http", "--json"], "\r\nHEAD /a HTTP/1.0\r\n\r\n");
  assertEquals(jsonLines(request.stdout)[0], {
    offset: 2,
    token: "start-line",
    method: "HEAD",
    target: "/a",
    protocol: "HTTP",
    version: "1.0",
  });
  const icy = await weir(["http", "--json", "--protocol", "ICY"], "\r\nICY 200 OK\r\n\r\n\xff");
  assertEquals(jsonLines(icy.stdout)[2], { offset: 16, token: "data", data: "\xff" });
});

systemTest("weir http shows the line, a caret and the way out of LF line ends", async () => {
  const typed = "GET / HTTP/1.1\nHost: h\n\n";
  const { code, stderr } = await weir(["http"], typed);
  assertEquals(code, 1);
  assertStringIncludes(stderr, "\n  GET / HTTP/1.1\\n\n                ^\nTry --lenient");
  assertEquals((await weir(["http", "--lenient"], typed)).code, 0);
  assertEquals((await weir(["http", "--allow", "bareLf"], typed)).code, 0);
});

systemTest("weir http names the flag of a limit, after printing what came before", async () => {
  const { code, stdout, stderr } = await weir(["http", "--max-fields", "0"], `${GET}A: b\r\n\r\n`);
  assertEquals(code, 1);
  assertStringIncludes(stdout, "start-line");
  assertStringIncludes(stderr, "Try --max-fields N.");
});

systemTest("weir http prints no raw control byte", async () => {
  const input = `${OK}A: \x1b[2J\x9b\x7f\r\n${TE}\r\n2\r\n\x1b\x07\r\n\x1b[2J`;
  for (const flags of [[], ["--json"]]) {
    const { stdout, stderr } = await weir(["http", "--lenient", ...flags], input);
    assertStringIncludes(stdout, "[2J");
    assertStringIncludes(stderr, "\\x1b[2J");
    assert(!/[^ -~\n]/.test(stdout + stderr));
  }
});

systemTest("weir http follows --method, and shows a tunnel's bytes", async () => {
  const { stdout } = await weir(["http", "--json", "--method", "CONNECT"], `${OK}\r\nhi`);
  assertEquals(jsonLines(stdout).at(-1), { offset: 19, token: "tunnel", data: "hi" });
});

systemTest("misuse exits 2 with one clear line, and --help exits 0", async () => {
  const misuses = "--nope|--max-head 1k|--allow x|--json --body|missing.http|docs|--protocol a/b";
  const runs = misuses.split("|").map((args) => weir(["http", ...args.split(" ")]));
  for (const { code, stderr } of await Promise.all(runs)) {
    assertEquals([code, stderr.split("\n").length], [2, 2], stderr);
  }
  assertStringIncludes((await weir(["http", "--help"])).stdout, "--max-chunk-line N");
  assertStringIncludes((await weir(["--help"])).stdout, "msgpack");
  assertEquals((await weir(["nope"])).code, 2);
});

systemTest("a closed pipe ends weir http quietly", async () => {
  const child = spawnWeir(["http"]);
  await child.stdout.cancel();
  await ReadableStream.from([bytesOf(`${GET}\r\n`)]).pipeTo(child.stdin);
  assertEquals([await new Response(child.stderr).text(), (await child.status).code], ["", 0]);
});

Deno.test("weir http --body gives back what curl uploaded", needs("curl"), async () => {
  const random = new Random(1);
  const file = Uint8Array.from({ length: 3_000_000 }, () => random.int(0, 255));
  for (const framing of [["--data-binary", "@-"], ["--upload-file", "-"]]) {
    using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
    const url = `http://127.0.0.1:${listener.addr.port}/upload`;
    const args = ["-s", "--noproxy", "*", "-H", "Expect:", ...framing, url];
    const curl = new Deno.Command("curl", { args, stdin: "piped", stdout: "null" }).spawn();
    const sent = ReadableStream.from([file]).pipeTo(curl.stdin);
    const connection = await listener.accept();
    const captured = [];
    const lastBytes = framing[0] === "--upload-file" ? bytesOf("\r\n0\r\n\r\n") : file.slice(-7);
    for await (const chunk of connection.readable) {
      captured.push(chunk);
      if (String(concat(captured.slice(-7)).slice(-7)) === String(lastBytes)) break;
    }
    await Promise.all([sent, curl.status]);
    const { code, bytes } = await weir(["http", "--body"], concat(captured));
    assertEquals(code, 0);
    assert(bytes.length === file.length && bytes.every((byte, at) => byte === file[at]));
  }
});

systemTest("the demo parses every capture and ends with a refusal", async () => {
  const { code, stdout } = await new Deno.Command(Deno.execPath(), { args: ["task", "demo"] })
    .output();
  const text = new TextDecoder().decode(stdout);
  assertEquals([code, text.match(/message-end/g).length], [0, 4]);
  assertStringIncludes(text, "Conflicting framing at offset 51");
});

systemTest("weir http takes the methods as a list", async () => {
  const head = `${OK}Content-Length: 2\r\n\r\n`;
  const { code, stdout } = await weir(
    ["http", "--body", "--method", "HEAD,GET"],
    `${head}${head}ok`,
  );
  assertEquals([code, stdout], [0, "ok"]);
});

systemTest(
  "weir http names every flag that a line needs, and none that would not help",
  async () => {
    const { stderr: both } = await weir(["http"], "GET /\xe9 HTTP/1.1\n\n");
    assertStringIncludes(both, "Try --allow bareLf --allow nonAsciiTarget.");
    const { code, stderr } = await weir(["http"], "GET /a b HTTP/1.1\r\n\r\n");
    assertEquals([code, stderr.includes("%20"), stderr.includes("--protocol")], [1, true, false]);
  },
);
