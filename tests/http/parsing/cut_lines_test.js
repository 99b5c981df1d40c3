// A cut line is put together in a carry, which may fill up at any byte of it.
import { assertEquals } from "@std/assert";
import { MOST_SPARES } from "../../../src/core/carry.ts";
import { RequestParser, ResponseParser } from "../../../src/http/mod.ts";
import { bytesOf, trace } from "../../support/cuts.js";
import { GET, readHttp } from "../../support/http.js";
import { Random } from "../../support/random.js";

const random = new Random(5);

/** Each parser keeps a carry for its cut line. The next that needs a carry then gets a new one, which is small. */
function useUpSpares() {
  for (let count = 0; count < MOST_SPARES; count++) {
    const parser = new RequestParser();
    parser.feed(bytesOf("GE"));
    parser.next();
  }
}

const LINES = {
  target: [RequestParser, (text) => [`GET /${text} HTTP/1.1\r\n\r\n`, `GET /${text} HTTP/1.1`]],
  reason: [ResponseParser, (text) => [`HTTP/1.1 204 ${text}\r\n\r\n`, `HTTP/1.1 204 ${text}`]],
  name: [RequestParser, (text) => [`${GET}${text}: v\r\n\r\n`, `${text}=v`]],
  value: [RequestParser, (text) => [`${GET}N: ${text} \r\n\r\n`, `N=${text}`]],
};

for (const [part, [Parser, make]] of Object.entries(LINES)) {
  Deno.test(`a ${part} that outgrows its carry comes out whole`, () => {
    for (const around of [256, 512, 1024, 16 * 1024]) {
      for (let length = around - 20; length <= around + 4; length++) {
        const [head, line] = make(random.text(length, length));
        for (const size of around > 1024 ? [536, 1460] : [1, 7, 64, 255, 401, 536]) {
          useUpSpares();
          const chunks = random.pieces(bytesOf(head), size, size);
          const { tokens, error } = trace(new Parser(), chunks, readHttp);
          assertEquals([tokens.at(-3)[2], error], [line, undefined], `in pieces of ${size}`);
        }
      }
    }
  });
}

Deno.test("a limit that falls in the later part of a cut line fires at its first byte over", () => {
  for (const first of ["GET /a", `${GET}Name: `]) {
    const head = first.length + 2, chunks = [first, "abcde"].map(bytesOf);
    const { error } = trace(new RequestParser({ limits: { head } }), chunks, readHttp);
    assertEquals([error.code, error.offset], ["head-limit", head]);
  }
});
