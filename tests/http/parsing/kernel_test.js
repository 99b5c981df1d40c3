// The kernel may give up, but what it does say is what the tables would.
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as cells from "../../../gen/http_kernel.ts";
import * as lines from "../../../gen/http_lines.ts";
import { Input } from "../../../src/core/input.ts";
import { ParseError, RequestParser, ResponseParser } from "../../../src/http/mod.ts";
import { scanAhead, tape } from "../../../src/http/parsing/tape.ts";
import {
  MACHINES,
  runPlainly,
  tokensThroughEveryLane,
  tokensThroughEveryMove,
} from "../../support/automata.js";
import { bytesOf, textOf, trace } from "../../support/cuts.js";
import { heldBytes } from "../../support/held_bytes.js";
import { GET, readHttp } from "../../support/http.js";
import { rival, withKernels, withWindows } from "../../support/kernels.js";

const on = (name, run) => Deno.test(name, () => withKernels(true, run));
const entryOf = (name) => MACHINES.find((entry) => entry.machine === lines[name]);

const START_LINE = {
  VALUE_START: cells.LINE_VALUE_START_CELL,
  VALUE_END: cells.LINE_VALUE_END_CELL,
};
const FIRST_RECORD = cells.TAPE / 4;

/** For each machine, its kind of line and the cell that has each mark. */
const LINES = {
  requestLine: [cells.REQUEST_LINE, { ...START_LINE, NAME_END: cells.METHOD_END_CELL }],
  statusLine: [cells.STATUS_LINE, START_LINE],
  fieldLine: [cells.FIELD, {
    NAME_END: FIRST_RECORD + cells.NAME_END_CELL,
    VALUE_START: FIRST_RECORD + cells.VALUE_START_CELL,
  }],
};

/** Where the kernel says that the first line of `chunk` stops, or that it is `"cut"` or `"odd"`. */
function scanFirstLine(chunk, kind) {
  const input = new Input();
  input.feed(chunk);
  const result = scanAhead(input, kind);
  if (result === cells.CUT_START) return "cut";
  if (result === cells.ODD_START) return "odd";
  if (kind !== cells.FIELD) return tape.cells[cells.LINE_STOP_CELL];
  if (tape.cells[cells.COUNT_CELL] > 0) return tape.cells[FIRST_RECORD + cells.STOP_CELL];
  if (result === cells.BLANK_LINE) return tape.cells[cells.HEAD_STOP_CELL];
  return result === cells.CUT_FIELD ? "cut" : "odd";
}

for (const [name, [kind, marks]] of Object.entries(LINES)) {
  on(`${name}: the kernel agrees with the tables on every byte in every state and lane`, () => {
    const entry = entryOf(name);
    let matches = 0;
    const tokens = [...tokensThroughEveryMove(entry), ...tokensThroughEveryLane(entry, 40)];
    for (const token of [...tokens, ...tokens.map((token) => [...token, 0x00])]) {
      const chunk = Uint8Array.from(token), stop = scanFirstLine(chunk, kind);
      const plain = runPlainly(entry.machine, chunk, 0, chunk.length);
      const isStrict = Object.keys(plain.marks).every((action) => !(lines.QUIRKS >> action & 1));
      const isBlank = lines.BLANK in plain.marks;
      let isRight = isStrict;
      if (stop === "odd") {
        // Of these valid lines, it leaves only blank ones before a message.
        isRight = !plain.isFinal || !isStrict || isBlank && kind !== cells.FIELD;
      } else if (stop === "cut") {
        isRight &&= !entry.machine.terminal[plain.state] && plain.stop === chunk.length;
      } else {
        matches++;
        isRight &&= plain.isFinal && stop === plain.stop &&
          (isBlank ||
            Object.entries(marks).every(([mark, cell]) =>
              tape.cells[cell] === plain.marks[lines[mark]]
            ));
      }
      assert(isRight, isRight || `${stop} for ${JSON.stringify(textOf(token))}`);
    }
    assert(matches > 1000);
  });
}

Deno.test("the kernel really runs, unless it is turned off", () => {
  const fieldsOfSpoiledHead = () => {
    const parser = new RequestParser(), chunk = bytesOf(`${GET}A: 1\r\nB: 2\r\n\r\n`);
    parser.feed(chunk);
    parser.next();
    // Breaking the contract shows whether the lines had been scanned ahead.
    chunk.fill(0);
    return [parser.next(), parser.next(), parser.next()];
  };
  assertEquals(withKernels(true, fieldsOfSpoiledHead), ["field", "field", "head-end"]);
  assertThrows(() => withKernels(false, fieldsOfSpoiledHead), ParseError);
});

const MESSAGES = bytesOf(
  ("HTTP/1.1 200 OK\r\nConnection: keep-alive\r\nEmpty:\r\nPadded: \t v \t\r\n" +
    "Content-Length: 3\r\n\r\nabcHTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n" +
    "1\r\na\r\n2;x=y\r\nbc\r\nA\r\n0123456789\r\n0\r\nTrailer: t\r\n\r\n").repeat(3),
);
const traceOf = (chunks, read = readHttp) => trace(new ResponseParser(), chunks, read);

Deno.test("a window may end at any byte", () => {
  const expected = withKernels(false, () => traceOf([MESSAGES]));
  assertEquals(expected.error, undefined);
  for (let size = 1; size <= MESSAGES.length; size++) {
    assertEquals(withWindows(size, () => traceOf([MESSAGES])), expected, `a window of ${size}`);
  }
});

Deno.test("more lines or chunks than a tape or a window holds come out whole", () => {
  const many = bytesOf(
    `HTTP/1.1 200 OK\r\n${"a:\r\n".repeat(1990)}Transfer-Encoding: chunked\r\n\r\n` +
      `${"1\r\na\r\n".repeat(30_000)}0\r\n\r\n`,
  );
  const [with_, without] = [true, false].map((areOn) => withKernels(areOn, () => traceOf([many])));
  assertEquals([with_.tokens.length, with_.error], [61_995, undefined]);
  assertEquals(JSON.stringify(with_), JSON.stringify(without));
});

on("another parser may run between any two tokens, and before a token is read", () => {
  const expected = traceOf([MESSAGES]);
  for (let every = 1; every <= 20; every++) {
    const takeTurn = rival(new RequestParser(), bytesOf("PUT /rival HTTP/1.0\r\nX: y\r\n\r\n"));
    let count = 0;
    const read = (token, parser) => {
      if (++count % every === 0) { for (let turn = 0; turn < 6; turn++) takeTurn(); }
      return readHttp(token, parser);
    };
    const pieces = Array.from({ length: 40 }, (_, n) => MESSAGES.subarray(n * 17, n * 17 + 17));
    assertEquals([traceOf([MESSAGES], read), traceOf(pieces, read)], [expected, expected]);
  }
});

on("parsers that take turns give the kernel no byte twice", () => {
  const stream = bytesOf(`${GET}A: 1\r\nB: 2\r\n\r\n`.repeat(5000));
  const parsers = [new RequestParser(), new RequestParser()];
  let copied = 0;
  // A window is copied from a view of the chunk.
  stream.subarray = (start, end) => {
    copied += end - start;
    return new Uint8Array(stream.buffer, stream.byteOffset + start, end - start);
  };
  for (const parser of parsers) parser.feed(stream);
  while (parsers.map((parser) => parser.next()).some(Boolean));
  assert(copied > stream.length && copied <= 2 * stream.length, `${copied} bytes were copied`);
});

on("what an earlier input left in the window completes no later one", () => {
  for (let length = 1; length < MESSAGES.length / 3; length++) {
    const start = [MESSAGES.subarray(0, length)];
    traceOf([MESSAGES]);
    assertEquals(traceOf(start), withKernels(false, () => traceOf(start)));
  }
});

// Each time that the tables take it over, all of it is copied out of the window.
Deno.test("a long cut line does not go back and forth between the kernel and the tables", async () => {
  const head = bytesOf(`GET /${"a".repeat(16_000)} HTTP/1.1\r\n\r\n`);
  const ways = {
    "long and short chunks in turn": (at) => [200 + (at >> 4), 1],
    "an empty chunk after each": () => [8, 0],
  };
  for (const [way, sizesAt] of Object.entries(ways)) {
    const chunks = [];
    for (let at = 0; at < head.length;) {
      for (const size of sizesAt(at)) chunks.push(head.subarray(at, at += size));
    }
    const read = () => withKernels(true, () => trace(new RequestParser(), chunks, readHttp));
    const { total } = await heldBytes(() => assertEquals(read().tokens.length, 3));
    assert(total > 0 && total <= 2 * head.length, `${way}: ${total} bytes were copied`);
  }
});
