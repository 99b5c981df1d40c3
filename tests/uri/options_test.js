import { assert, assertEquals } from "@std/assert";
import { parseTarget, parseUri, resolveUri } from "../../src/uri/mod.ts";
import { Random } from "../support/random.js";
import { checkSwitches } from "./switches.js";

/** Options whose every member is a getter that parses another URI. */
function meddling(options) {
  return new Proxy(options, {
    get(target, key) {
      parseUri("other://u:p@elsewhere:1/x?y#z");
      return target[key];
    },
  });
}

Deno.test("an option that parses another URI does not change the result", () => {
  const options = () => meddling({ start: 1, lenient: meddling({}), limits: meddling({}) });
  for (const uri of [parseUri(" /a?b", options()), parseTarget(" /a?b", "GET", options())]) {
    assertEquals([uri.scheme, uri.host, uri.path, uri.query], [undefined, undefined, "/a", "b"]);
  }
  assertEquals(resolveUri("s://h/a", "b", meddling({})), "s://h/b");
});

Deno.test("switches keep what is valid, and one that an error names gets past its place", () => {
  const random = new Random(19), pieces = [..."a1:/?#@[]|%é\\ *", "//", "%25", "[::1", "s:"];
  const parsers = [
    parseUri,
    ...["GET", "OPTIONS", "CONNECT"].map((method) => (text, options) =>
      parseTarget(text, method, options)
    ),
  ];
  let named = 0;
  for (let round = 0; round < 8000; round++) {
    const parse = random.pick(parsers), text = random.text(0, 6, pieces);
    if (checkSwitches((options) => parse(text, options), text)) named++;
  }
  assert(named > 500);
});
