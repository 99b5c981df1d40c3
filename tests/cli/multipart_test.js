import { assertEquals, assertStringIncludes } from "@std/assert";
import { gzipSync } from "node:zlib";
import { bodyOf, contentType, formPart } from "../multipart/support.js";
import { weir } from "../support/cli.js";
import { bytesOf, textOf } from "../support/cuts.js";
import { systemTest } from "../support/needs.js";

const DISPOSITION = 'form-data; name="f"; filename="\xc3\xa9\x1b.bin"';
const DATA = `\xff\x1b${"x".repeat(70)}`;
const BODY = bodyOf(formPart("a", "one"), `Content-Disposition: ${DISPOSITION}\r\n\r\n${DATA}`);

const multipart = (flags, input = BODY) => weir(["multipart", ...flags], input);

systemTest("parts are listed in printable ASCII", async () => {
  assertEquals((await multipart([])).stdout.split("\n"), [
    '       5  part 1       name="a" length=3',
    '                       Content-Disposition: form-data; name="a"',
    '                       "one"',
    String.raw`      59  part 2       name="f" filename="\u00e9\u001b.bin" length=72`,
    String
      .raw`                       Content-Disposition: form-data; name="f"; filename="\xc3\xa9\x1b.bin"`,
    String.raw`                       "\xff\x1b${"x".repeat(58)}"...`,
    "",
  ]);
});

systemTest("--json gives a line for each part", async () => {
  const lines = (await multipart(["--json"])).stdout.trim().split("\n");
  assertEquals(JSON.parse(lines[1]), {
    part: 2,
    offset: 59,
    name: "f",
    filename: "é\x1b.bin",
    fields: [["Content-Disposition", DISPOSITION]],
    length: 72,
  });
});

systemTest("--part writes one part's data, or says that there is no such part", async () => {
  assertEquals(textOf((await multipart(["--part", "2"])).bytes), DATA);
  const { code, stderr } = await multipart(["--part", "3"]);
  assertEquals(code, 1);
  assertStringIncludes(stderr, "the body has 2");
});

systemTest("the boundary is found after an HTTP head, or given by a flag", async () => {
  for (
    const [flags, before] of [
      [[], `POST / HTTP/1.1\r\nContent-Type: ${contentType}\r\n\r\n`],
      [["--boundary", "b"], "--preamble\r\n"],
      [["--content-type", contentType], "--preamble\r\n"],
    ]
  ) assertEquals((await multipart([...flags, "--part", "1"], before + BODY)).stdout, "one");
  const { code, stdout } = await multipart([], "--b--\r\n");
  assertEquals([code, stdout], [0, ""]);
});

systemTest(
  "the first boundary is found after a line end, spaces or a byte-order mark",
  async () => {
    const notes = [" -- a note\r\n\r\n", "Made with\r\n  --form\r\n\r\n"];
    for (const before of ["\n", " ", "\t", "\xef\xbb\xbf", "text\n ", ...notes]) {
      for (const body of [BODY, bodyOf("\r\none")]) {
        const { code, stdout } = await multipart(["--part", "1"], bytesOf(before + body));
        assertEquals([code, stdout], [0, "one"]);
      }
    }
  },
);

systemTest("an error names the switch that reads on", async () => {
  for (
    const [flags, input, name] of [
      [[], BODY.replaceAll("\r", ""), "bareLf"],
      [[], `--b\r\n${BODY}`, "looseBoundary"],
      [["--boundary=--b"], BODY, "looseBoundary"],
      [["--boundary=--b", "--max-preamble=9"], BODY, "looseBoundary"],
      [["--content-type", "multipart/mixed; boundary = b"], BODY, "looseBoundary"],
    ]
  ) {
    assertStringIncludes((await multipart(flags, input)).stderr, `--lenient, or --allow ${name}`);
    for (const remedy of [["--lenient"], ["--allow", name]]) {
      const { code, stdout } = await multipart([...flags, ...remedy, "--part", "1"], input);
      assertEquals([code, stdout], [0, "one"]);
    }
  }
});

systemTest("a camera's Content-Type loosens the boundary, and --trust-length counts", async () => {
  const camera = ["--content-type", "multipart/x-mixed-replace; boundary=--b", "--part", "1"];
  const input = "--b\r\nContent-Length: 6\r\n\r\nx--b\r\n--b\r\n\r\n--b--";
  assertEquals((await multipart(camera, input)).stdout, "x");
  assertEquals((await multipart([...camera, "--trust-length"], input)).stdout, "x--b\r\n");
});

systemTest("a gzip file is recognised, whether or not the boundary is given", async () => {
  for (const flags of [[], ["--boundary", "b"], ["--content-type", contentType]]) {
    const { code, stderr } = await multipart(flags, gzipSync(bytesOf(BODY)));
    assertEquals(code, 1);
    assertStringIncludes(stderr, "looks like a gzip file");
  }
});

systemTest("bad input exits with 1, and a bad flag with 2", async () => {
  for (
    const [flags, input, exitCode, message] of [
      [[], BODY.slice(0, -9), 1, "cut short"],
      [["--max-parts", "1"], BODY, 1, "--max-parts"],
      [["--max-body", "9"], BODY, 1, "--max-body"],
      [[], "plain text", 1, "give --boundary"],
      [[], `PUT / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n9\r\n${BODY}`, 1, "weir http"],
      [["--content-type", "text/plain"], BODY, 2, "text/plain"],
      [["--part", "0"], BODY, 2, "--part takes"],
    ]
  ) {
    const { code, stderr } = await multipart(flags, input);
    assertEquals(code, exitCode, stderr);
    assertStringIncludes(stderr, message);
  }
});
