/** Queries under any cuts, without the kernel, and against a JSONPath package. */
import { readJson } from "../../../src/json/mod.ts";
import {
  assertLikePeer,
  eventsAnyWay,
  someDocument,
  somePruning,
  someQuery,
} from "../../json/queries.js";
import { utf8 } from "../../json/support.js";
import { textOf } from "../../support/cuts.js";
import { outcomeOf } from "../agreement.js";
import { mutate } from "../inputs.js";

function generate(random) {
  if (random.chance(0.5)) return textOf(utf8(someDocument(random, 3)));
  // The kernel follows a path only once the sieve has, so it helps to say things twice.
  return textOf(utf8(`${someDocument(random, 2, " ")}\n`.repeat(2) + someDocument(random, 3, " ")));
}

/** The package sees only doubles and the last member of a name, and takes more patterns than it should. */
function isBeyondPeer(text) {
  const { isRefused, value } = outcomeOf(() => JSON.parse(text), { peer: true });
  if (isRefused || /\d{15}|\de\+?\d\d|[^\0-\x7f\xc3\xa9]/i.test(text)) return true;
  const strings = (json) => json.match(/"(?:[^"\\]|\\.)*"/g) ?? [];
  const known = /^"(?:[\w\xc3\xa9]*|a\.\*|\[\{,)"$/, written = strings(JSON.stringify(value));
  return written.length !== strings(text).length || !written.every((part) => known.test(part));
}

/** A damaged query is read, or is a `TypeError`. */
function checkSyntax(bytes, random, { path: [path] }) {
  const options = { path: mutate(random, path), sequence: true };
  try {
    readJson([], options);
  } catch (error) {
    if (error instanceof TypeError && error.message.startsWith("path ")) return;
    throw error;
  }
  eventsAnyWay(random, bytes, options);
}

function check(bytes, random) {
  const query = someQuery(random), text = textOf(bytes);
  if (random.chance(0.1)) return checkSyntax(bytes, random, query);
  const { options, prune } = random.chance(0.25) ? somePruning(random) : {};
  if (!isBeyondPeer(text)) {
    const events = eventsAnyWay(random, bytes, { ...query, ...options });
    if (!events.some(({ code }) => code === "bad-utf8")) {
      assertLikePeer(events, bytes, query, prune);
    }
    return;
  }
  eventsAnyWay(random, bytes, {
    ...query,
    ...options,
    [random.pick(["lines", "sequence"])]: true,
    lenient: random.chance(0.3),
    required: random.chance(0.3),
    ...random.chance(0.3) &&
      { limits: { [random.pick(["depth", "token", "value"])]: random.int(0, 30) } },
  });
}

export default { grammars: [], generate, check };
