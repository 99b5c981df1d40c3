// Change, drop or add one byte in the framing. The result is an error, or has all that the intact
// input has, or is what an independent reader makes of the changed input.
import { assert, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { once } from "node:events";
import { isDeepStrictEqual } from "node:util";
import busboy from "npm:busboy@1.6.0";
import { ParseError, readRequests } from "../../src/http/mod.ts";
import { readMultipart } from "../../src/multipart/mod.ts";
import { collect, collectLines } from "../json/support.js";
import { bytesOf, reusing, textOf } from "../support/cuts.js";
import { POST, TE } from "../support/http.js";
import { llhttp } from "../support/llhttp.js";

const STRAY_BYTES = '\r\n \t\0-01af;:,"\\{}[]x\x80';

/** Each text that is one byte away from the sample, in the parts that are between « and ». */
function* damaged(sample) {
  const parts = sample.split(/[«»]/), text = parts.join(""), seen = new Set([text]);
  for (let index = 1; index < parts.length; index += 2) {
    const start = parts.slice(0, index).join("").length, end = start + parts[index].length;
    for (let at = start; at <= end; at++) {
      for (const removed of at < end ? [0, 1] : [0]) {
        for (const added of ["", ...STRAY_BYTES]) {
          const changed = text.slice(0, at) + added + text.slice(at + removed);
          if (!seen.has(changed)) yield changed;
          seen.add(changed);
        }
      }
    }
  }
}

/** `ours(chunks)` may throw a `ParseError`. Both outcomes must occur, or the sample tests nothing. */
async function checkDamage(sample, ours, theirs) {
  const outcomes = { read: 0, refused: 0 }, intact = await theirs(sample.replace(/[«»]/g, ""));
  for (const text of damaged(sample)) {
    for (const size of [text.length, 1]) {
      const result = await ours(reusing(bytesOf(text), size)).catch((error) => {
        if (!(error instanceof ParseError)) throw error;
      });
      outcomes[result === undefined ? "refused" : "read"]++;
      if (result === undefined || isDeepStrictEqual(result, intact)) continue;
      assertEquals(result, await theirs(text), JSON.stringify(text));
    }
  }
  assert(outcomes.read > 0 && outcomes.refused > 0, JSON.stringify(outcomes));
}

Deno.test("a damaged form is refused, or has the parts that busboy finds", async () => {
  const contentType = "multipart/form-data; boundary=b0";
  const part = (name, data) => `Content-Disposition: form-data; name="${name}"«\r\n\r\n»${data}`;
  const form = `«--b0\r\n»${part("a", "1")}«\r\n--b0\r\n»${part("b", "2")}«\r\n--b0--\r\n»`;

  async function ours(chunks) {
    const parts = [];
    for await (const part of readMultipart(chunks, { contentType })) {
      parts.push(textOf(await part.bytes()));
    }
    return parts;
  }
  async function theirs(text) {
    const parts = [], headers = { "content-type": contentType };
    const parser = busboy({ headers, defCharset: "latin1" });
    // A line that only begins with the boundary is data. busboy would drop it, and what follows.
    const hidden = text.replace(/--b0(?![ \t\r\n]|--)/g, "--B0");
    parser.on("field", (_, value) => parts.push(value.replace("--B0", "--b0")));
    await once(parser.end(Buffer.from(hidden, "latin1")), "close");
    return parts;
  }
  await checkDamage(form, ours, theirs);
});

Deno.test("a damaged chunked body is refused, or is what llhttp reads", async () => {
  const next = `${POST}Content-Length: 1\r\n\r\nz`;
  const chunks = "«3\r\n»abc«\r\n0c;a=b\r\n»0\r\n\r\n1\r\nx\r\n0«\r\n0\r\nSum: 1\r\n\r\n»";

  async function ours(source) {
    const bodies = [];
    for await (const request of readRequests(source)) bodies.push(textOf(await request.bytes()));
    return bodies;
  }
  let bodies, body;
  const peer = llhttp("request", {
    body(_, at, length) {
      body += textOf(peer.memory.subarray(at, at + length));
    },
    message_complete() {
      bodies.push(body);
      body = "";
    },
  });
  function theirs(text) {
    [bodies, body] = [[], ""];
    peer.exports.llhttp_reset(peer.parser);
    const error = peer.execute(bytesOf(text)) || peer.exports.llhttp_finish(peer.parser);
    return error === 0 ? bodies : `llhttp's error ${error}`;
  }
  await checkDamage(`${POST}${TE}«\r\n»${chunks}${next}`, ours, theirs);
});

const LINES = '«{"n":12}\n[3,"a"]\r\n45\n\n"b"\ntrue\n6»';

/** The value of each line that is not blank, or for a bad line its number. */
function linesOf(text) {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  return text.split("\n").flatMap((line, index) => {
    try {
      return /^[ \t\r]*$/.test(line) ? [] : { value: JSON.parse(decoder.decode(bytesOf(line))) };
    } catch {
      return { line: index + 1 };
    }
  });
}

Deno.test("damaged JSON Lines give each good line, and report each bad one", async () => {
  const ours = async (chunks) =>
    (await collectLines(chunks)).map((event) => "value" in event ? event : { line: event.line });
  for (const text of damaged(LINES)) {
    for (const size of [text.length, 1]) {
      assertEquals(await ours(reusing(bytesOf(text), size)), linesOf(text), JSON.stringify(text));
    }
  }
});

Deno.test("without onBadLine, damaged JSON Lines end at the first bad line", async () => {
  for (const text of damaged(LINES)) {
    const { values, error } = await collect([bytesOf(text)], { lines: true });
    const events = [...values.map((value) => ({ value })), ...error ? [{ line: error.line }] : []];
    const expected = linesOf(text), bad = expected.findIndex((event) => "line" in event);
    assertEquals(events, bad < 0 ? expected : expected.slice(0, bad + 1), JSON.stringify(text));
  }
});
