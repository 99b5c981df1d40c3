// The kernel may give up, but what it does say is what the driver would without it.
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as grammar from "../../gen/json.ts";
import { JsonParser, ParseError, parseJson, readJsonEntries } from "../../src/json/mod.ts";
import { MACHINES, tokensThroughEveryLane, tokensThroughEveryMove } from "../support/automata.js";
import { bytesOf, textOf, trace } from "../support/cuts.js";
import { rival, withKernels, withWindows } from "../support/kernels.js";
import { read } from "./support.js";

const traceOf = (chunks, reader = read) => trace(new JsonParser(), chunks, reader);

function assertKernelChangesNothing(run, what) {
  const [on, off] = [true, false].map((isOn) => JSON.stringify(withKernels(isOn, run)));
  assert(on === off, on === off || `${JSON.stringify(what)}:\n${on}\n${off}`);
}

for (const name of ["string", "number", "literal"]) {
  Deno.test(`${name}: the kernel changes nothing for any byte in any state or lane`, () => {
    const entry = MACHINES.find(({ machine }) => machine === grammar[name]);
    for (const token of [...tokensThroughEveryMove(entry), ...tokensThroughEveryLane(entry, 18)]) {
      const text = `[${textOf(token)}]`;
      assertKernelChangesNothing(() => traceOf([bytesOf(text)]), text);
    }
  });
}

function outcomeOf(text) {
  try {
    return parseJson(bytesOf(text));
  } catch ({ message }) {
    return message;
  }
}

Deno.test("whitespace and line feeds are right for any byte in any lane", () => {
  for (let lane = 0; lane < 66; lane++) {
    for (let byte = 0; byte < 256; byte++) {
      const run = (filler) => textOf(Array(66).fill(filler.charCodeAt(0)).with(lane, byte));
      for (const text of [`[${run(" ")}1]?`, `[["${run("a")}"]]`]) {
        assertKernelChangesNothing(() => outcomeOf(text), text);
      }
    }
  }
});

Deno.test("after a character beyond ASCII, the kernel changes nothing for any pair of bytes", () => {
  // The edges of the classes of UTF-8, and of strings.
  const edges = [
    ...'\x1fa"\\\x7f\x80\x8f\x90\x9f\xa0\xbf\xc1\xc2\xdf\xe0\xe1\xed\xef\xf0\xf1\xf4\xf5',
  ];
  for (const lane of [0, 13, 14, 15, 16]) {
    for (const pair of edges.flatMap((first) => edges.map((second) => first + second))) {
      for (const rest of ["", "\x80", "\x80\x80", "\x80\x80\x80"]) {
        const text = `["\xc3\xa9${"a".repeat(lane)}${pair}${rest}\xe8\xaa\x9e"]`;
        assertKernelChangesNothing(() => outcomeOf(text), text);
      }
    }
  }
});

Deno.test("the kernel really runs, unless it is turned off", () => {
  const tokensOfSpoiledText = () => {
    const parser = new JsonParser(), chunk = bytesOf('[1, {"a": null}]');
    parser.feed(chunk);
    parser.next(), parser.next();
    // Breaking the contract shows whether the tokens had been scanned ahead.
    chunk.fill(0);
    return [parser.next(), parser.next(), parser.next()];
  };
  assertEquals(withKernels(true, tokensOfSpoiledText), ["object", "key", "null"]);
  assertThrows(() => withKernels(false, tokensOfSpoiledText), ParseError);
});

const RECORD = { id: -1.5e3, name: 'é\\"', tags: [[], {}, true, false, null], deep: [[[1]]] };
const GOOD = JSON.stringify({ items: Array(4).fill(RECORD) }, null, 1);
const TEXT = new TextEncoder().encode(`${GOOD.slice(0, -3)} ?`);

Deno.test("a window may end at any byte, and an error still has its line", () => {
  const expected = withKernels(false, () => traceOf([TEXT]));
  assertEquals(expected.error.line, GOOD.split("\n").length - 1);
  for (let size = 1; size <= TEXT.length; size++) {
    assertEquals(withWindows(size, () => traceOf([TEXT])), expected, `a window of ${size}`);
  }
});

Deno.test("another parser may run between any two tokens", () => {
  const takeTurn = rival(new JsonParser(), bytesOf('[\n\n"rival",\n[]]'));
  for (let turnAt = 0; turnAt < 80; turnAt++) {
    assertKernelChangesNothing(() => {
      let count = 0;
      return traceOf([TEXT], (token, parser) => {
        if (count++ === turnAt) { for (let turn = 0; turn < 8; turn++) takeTurn(); }
        return read(token, parser);
      });
    }, turnAt);
  }
});

Deno.test("what an earlier input left in the window completes no later one", () => {
  for (let length = 1; length < 200; length++) {
    assertKernelChangesNothing(() => {
      traceOf([TEXT]);
      return [traceOf([TEXT.subarray(0, length)]), outcomeOf(textOf(TEXT.subarray(0, length)))];
    }, length);
  }
});

Deno.test("nesting of any depth is followed, also when it is skipped", () => {
  for (const depth of [28, 29, 30, 57, 58, 59, 500]) {
    const text = `${'[{"a":'.repeat(depth)}1${"},2]".repeat(depth)}`;
    for (const skipAt of [Infinity, 3, 28, 29, 30, 58]) {
      const skipping = (token, parser) => {
        if (parser.depth === skipAt && !token.endsWith("-end")) parser.skip();
        return parser.depth;
      };
      assertKernelChangesNothing(() => traceOf([bytesOf(text)], skipping), [depth, skipAt]);
    }
  }
});

Deno.test("elements that are built in batches keep their places, and errors come in turn", async () => {
  const elements = Array.from({ length: 9000 }, (_, n) => n % 3 ? n : { n, text: ",]" });
  const text = `${JSON.stringify(elements, null, 1).slice(0, -2)},,1]`;
  for (const cut of [0, 2, text.length - 3]) {
    const values = [], chunks = [text.slice(0, cut), text.slice(cut)];
    const failure = await (async () => {
      for await (const { value, path, offset } of readJsonEntries(chunks, { path: "$[*]" })) {
        assertEquals([path, text[offset]], [[values.length], JSON.stringify(value)[0]]);
        values.push(value);
      }
    })().catch((error) => error);
    assertEquals([values, failure.code, failure.offset], [elements, "bad-syntax", text.length - 3]);
  }
});

Deno.test("a batch takes only a comma between itself and the element before it", async () => {
  const rest = `${'"element",\n'.repeat(30)}0]`;
  const outcomeOf = async (chunks) => {
    const entries = [];
    try {
      for await (const entry of readJsonEntries(chunks, { path: "$[*]" })) entries.push(entry);
    } catch ({ code, offset, line, column }) {
      return { entries, error: { code, offset, line, column } };
    }
    return { entries };
  };
  for (let byte = 0; byte < 256; byte++) {
    for (const gap of ["", " \n"]) {
      const between = gap + String.fromCharCode(byte) + gap;
      const whole = bytesOf(`[{}${between}${rest}`);
      const outcome = await outcomeOf([whole.subarray(0, 3), whole.subarray(3)]);
      const byteByByte = await outcomeOf(Array.from(whole, (byte) => Uint8Array.of(byte)));
      assertEquals(outcome, byteByByte, JSON.stringify(between));
      assertEquals(outcome.entries.length, byte === 0x2c ? 32 : 1);
    }
  }
});
