/** MessagePack under any cuts, without fast paths, written back, and against @msgpack/msgpack. */
import * as peer from "npm:@msgpack/msgpack@3.1.3";
import * as weir from "../../../mod.ts";
import { Paths } from "../../../src/core/path.ts";
import { PARSE_OPTIONS, readSettings } from "../../../src/msgpack/options.ts";
import { Selector } from "../../../src/msgpack/selector.ts";
import { pathText, valuesAt } from "../../msgpack/selection.js";
import { reusing, textOf } from "../../support/cuts.js";
import { assertSame, outcomeOf, traceAllWays } from "../agreement.js";
import { walk } from "../inputs.js";

const byte = (value) => String.fromCharCode(value);

function value(r, depth) {
  const sized = (fix, wide, count) =>
    r.chance(0.8) ? byte(fix | count) : `${byte(wide)}\0${byte(count)}`;
  const count = r.int(0, 3);
  const inner = (n) => r.list(n, n, () => value(r, depth - 1)).join("");
  const makers = [
    () => walk(r, "msgpack.header"),
    () => textOf(weir.encodeMsgpack(r.pick([r.int(-70_000, 70_000), r.fraction(), null, true]))),
    () => textOf(weir.encodeMsgpack(new Date(r.int(-1e13, 1e13)))),
    () => ((text) => `\xd9${byte(text.length)}${text}`)(walk(r, "msgpack.text")),
    () => sized(0x90, 0xdc, count) + inner(count),
    () =>
      sized(0x80, 0xde, count) +
      r.list(count, count, () => `\xa1${r.text(1, 1, "abc")}${inner(1)}`).join(""),
    () => sized(0x80, 0xde, count) + inner(2 * count),
  ];
  return r.pick(makers.slice(0, depth > 0 ? 7 : 4))();
}

function read(token, parser) {
  if (token === "integer") return String(parser.bigint());
  if (token === "float") return String(parser.number());
  if (token === "data") return textOf(parser.data());
  return /^(string|binary|extension|array|map)$/.test(token) ? parser.length : undefined;
}

/** Whether the peer would build the same: it has no Map, rounds integers and cuts timestamps. */
function isShared(value) {
  if (typeof value !== "object" || value === null) return typeof value !== "bigint";
  const isPlain = Array.isArray(value) || value.constructor === Object;
  return isPlain && !Object.hasOwn(value, "__proto__") && Object.values(value).every(isShared);
}

const written = (value) => textOf(weir.encodeMsgpack(value));

/** What `readMsgpack` gives, without its promises: the values, written back, and then any error. */
function select(chunks, steps, options) {
  const selector = new Selector(readSettings(options, PARSE_OPTIONS), new Paths(pathText(steps)));
  const values = [];
  function drain() {
    for (let value; (value = selector.next()) !== undefined;) values.push(written(value));
  }
  const { code, offset } = outcomeOf(() => {
    for (const chunk of chunks) {
      selector.feed(chunk);
      drain();
    }
    selector.end();
    drain();
  }, { detailed: true });
  return { values, code, offset };
}

function checkPaths(bytes, random) {
  const steps = random.list(0, 2, () => random.pick([null, null, 0, 1, "a", "b"]));
  const options = { invalidUtf8: random.pick(["error", "bytes"]) };
  const whole = select([bytes], steps, options);
  const cut = select(reusing(bytes, random.int(1, 12)), steps, options);
  assertSame(cut, whole, "cutting changed what a path selects");

  const { value, isRefused, code } = outcomeOf(() => weir.parseMsgpack(bytes, options), {
    detailed: true,
  });
  assertSame(code === "bad-utf8" && options.invalidUtf8 === "bytes", false, "a str is refused");
  if (isRefused) return;
  const wide = weir.encodeMsgpack(value, { float32: false });
  assertSame(written(weir.parseMsgpack(wide)), written(value), "64-bit floats change the value");
  // The value as written back has no repeated keys, which a path would see and a walk would not.
  const expected = { values: valuesAt(value, [steps]).map(written) };
  assertSame(select([wide], steps), expected, "a walk of the value selects otherwise");
}

function check(bytes, random, plain) {
  const limits = random.chance(0.2) ? { [random.pick(["depth", "token"])]: random.int(0, 4) } : {};
  const make = (library) => new library.MsgpackParser({ limits });
  traceAllWays(bytes, random, [weir, plain], make, read);
  checkPaths(bytes, random);

  const library = random.pick([weir, plain]);
  const { value, isRefused, code } = outcomeOf(() => library.parseMsgpack(bytes), {
    detailed: true,
  });
  // The peer checks neither of these, and allocates whatever an array declares.
  if (code === "bad-utf8" || code === "bad-timestamp") return;
  const mapKeyConverter = (key) => typeof key === "string" ? key : "";
  const options = { mapKeyConverter, maxArrayLength: bytes.length };
  const theirs = outcomeOf(() => peer.decode(bytes, options), { peer: true });
  assertSame(isRefused, theirs.isRefused, "@msgpack/msgpack disagrees on whether this is a value");
  if (isRefused) return;
  if (isShared(value)) assertSame(value, theirs.value, "@msgpack/msgpack reads another value");

  const once = library.encodeMsgpack(value);
  const again = library.encodeMsgpack(library.parseMsgpack(once));
  assertSame(textOf(again), textOf(once), "writing and parsing changes the value");
}

export default { grammars: ["msgpack"], generate: (random) => value(random, 2), check };
