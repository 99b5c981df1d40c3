/** Every way of building records whose shapes repeat and drift, against `JSON.parse`. */
import {
  buildSomehow,
  expected,
  isSame,
  NUMBER_OPTIONS,
  someRecords,
} from "../../json/building.js";
import { utf8 } from "../../json/support.js";
import { textOf } from "../../support/cuts.js";
import { outcomeOf } from "../agreement.js";

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

const generate = (random) => textOf(utf8(`[${someRecords(random, random.int(1, 5))}]`));

function check(bytes, random) {
  if (bytes[0] >= 0xfe) return;
  const [options, number] = random.pick(NUMBER_OPTIONS);
  const theirs = outcomeOf(() => expected(strictUtf8.decode(bytes), number), { peer: true });
  const isArray = theirs.isRefused || Array.isArray(theirs.value);
  const ours = outcomeOf(() => buildSomehow(random, bytes, options, isArray));
  if (ours.isRefused !== theirs.isRefused) throw new Error("JSON.parse disagrees about validity");
  if (!isSame(ours.value, theirs.value)) throw new Error("JSON.parse gives another value");
}

export default { grammars: [], generate, check };
