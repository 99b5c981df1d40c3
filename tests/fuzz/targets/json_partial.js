/** `PartialJsonParser` keeps its promises under any cuts, and ends as `parseJson` does. */
import * as weir from "../../../mod.ts";
import { pushAll } from "../../json/partial_promises.js";
import { withKernels } from "../../support/kernels.js";
import { assertSame, outcomeOf } from "../agreement.js";
import json from "./json.js";

const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Whether any key comes twice, in one object or not, and whether any has an escape. */
function describeKeys(bytes) {
  const parser = new weir.JsonParser(), keys = new Set();
  const found = { hasRepeat: false, hasEscape: false };
  parser.feed(bytes);
  outcomeOf(() => {
    for (let token; (token = parser.next());) {
      if (token !== "key") continue;
      found.hasRepeat ||= keys.size === keys.add(parser.string()).size;
      found.hasEscape ||= parser.raw().includes("\\");
    }
  });
  return found;
}

function check(bytes, random, plain) {
  const options = random.pick([{}, {}, { bigint: true }, { number: String }]);
  const limit = random.pick(["depth", "token", "value"]);
  const limits = random.chance(0.2) ? { [limit]: random.int(0, 12) } : undefined;
  const keys = describeKeys(bytes);
  const read = (library, pieces) =>
    pushAll(new library.PartialJsonParser({ ...options, limits }), pieces, !keys.hasRepeat);

  const whole = read(plain, [bytes]);
  const text = outcomeOf(() => strictUtf8.decode(bytes), { peer: true }).value;
  const most = Math.max(random.pick([1, 3, 12, 300]), bytes.length >> 4);
  const pieces = text !== undefined && random.chance(0.5)
    ? random.pieces(new Uint8Array(text.length), 0, most)
      .map(({ byteOffset, length }) => text.slice(byteOffset, byteOffset + length))
    : random.pieces(bytes, 0, most);
  const cut = withKernels(random.chance(0.5), () => read(weir, pieces));
  assertSame(cut.error, whole.error, "cutting changed the error");
  assertSame(cut.value, whole.value, "cutting changed the value");

  // parseJson reads UTF-16 too.
  if (bytes[0] >= 0xfe) return;
  try {
    const value = weir.parseJson(bytes, { ...options, limits });
    assertSame(whole.error, undefined, "parseJson gives no error");
    // V8's JSON.parse can misread a key that has an escape: see docs/json.md.
    if (!keys.hasEscape) assertSame(whole.value, value, "parseJson gives another value");
  } catch (error) {
    if (error.name !== "ParseError") throw error;
    assertSame(whole.error?.message, error.message, "parseJson gives another error");
  }
}

export default { ...json, check };
