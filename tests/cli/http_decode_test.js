import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { deflateSync, gzipSync, zstdCompressSync } from "node:zlib";
import { weir } from "../support/cli.js";
import { textOf } from "../support/cuts.js";
import { systemTest } from "../support/needs.js";

const HELLO = textOf(gzipSync("hello"));

const response = (coding, body) =>
  `HTTP/1.1 200 OK\r\nContent-Encoding: ${coding}\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
const decode = (input, ...flags) => weir(["http", "--decode", ...flags], input);

systemTest(
  "--decode names the bytes after the data, and the switch that ignores them",
  async () => {
    const input = response("gzip", `${HELLO}\r\n`);
    for (const flags of [[], ["--lenient"]]) {
      const { code, stdout, stderr } = await decode(input, ...flags);
      assertEquals([code, stdout], [1, "hello"]);
      assertStringIncludes(stderr, "gzip data, starting with CR.\nTry --allow trailingBytes.");
    }
  },
);

systemTest("--allow trailingBytes prints no tail, however long, and goes on", async () => {
  const zeros = "\0".repeat(65_536);
  const input = response("gzip", HELLO + "x".repeat(2e6)) +
    response("zstd", `${textOf(zstdCompressSync(zeros))}\r\n`) + response("gzip", HELLO);
  const { code, stdout } = await decode(input, "--allow", "trailingBytes");
  assert(code === 0 && stdout === `hello${zeros}hello`);
});

systemTest("--decode suspects curl only if nothing could be decoded", async () => {
  assertStringIncludes((await decode(response("gzip", "hello"))).stderr, "curl --compressed");
  const { stderr } = await decode(response("gzip", `${HELLO.slice(0, -8)}checksum`));
  assert(stderr.endsWith("it is not valid gzip data.\n"), stderr);
});

systemTest("bytes past the length of a body that is still coded are not laid on curl", async () => {
  const deflated = response("deflate", textOf(deflateSync("hello")));
  for (const [flag, input] of [["--body", response("gzip", HELLO)], ["--decode", deflated]]) {
    const { stderr } = await weir(["http", flag], `${input}junk\r\n`);
    assert(stderr.endsWith("longer than its Content-Length.\n"), stderr);
  }
});

systemTest("--max-overhead is named, and helps; both flags need --decode", async () => {
  const input = response("gzip", textOf(gzipSync("")).repeat(15_000) + HELLO);
  assertStringIncludes((await decode(input)).stderr, "Try --max-overhead N.");
  assertEquals((await decode(input, "--max-overhead", "none")).stdout, "hello");
  for (const flag of ["--allow=trailingBytes", "--max-overhead=9"]) {
    assertStringIncludes((await weir(["http", flag], input)).stderr, "goes with --decode");
  }
});
