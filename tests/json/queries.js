/** Random queries and documents, and what a JSONPath package makes of them. */
import { compile, DEFAULT_ENVIRONMENT } from "npm:json-p3@2.3.1";
import { queryFrom } from "../../src/json/query/query.ts";
import { assertSame, stringify } from "../fuzz/agreement.js";
import { withKernels, withWindows } from "../support/kernels.js";
import { eventsOf, valuesForm } from "./pruning.js";

// The package would match the text of a value that is no string, against RFC 9535 §2.4.6.
for (const name of ["match", "search"]) {
  const peer = DEFAULT_ENVIRONMENT.functionRegister.get(name), call = peer.call.bind(peer);
  peer.call = (...given) => given.every((value) => typeof value === "string") && call(...given);
}

const NAMES = ["a", "a", "b", "b", "c", "é"];
const SCALARS = 'null true false 0 1 1.0 2 -1 1e1 2.5 "" "a" "\\u0061" "ab" "b" "é" "a.*" "[{,"'
  .split(" ");
const PATTERNS = ["a", "a.*", "[ab]+", "a|b", ".", "(a|é)b?", "[^a]", "\\\\p{Ll}{1,2}", "("];

/** The text of a value in which no key is repeated. */
export function someDocument(random, depth, spaces = " \t\r\n") {
  const space = () => random.chance(0.85) ? "" : random.text(1, 2, spaces);
  const inner = () => space() + someDocument(random, depth - 1, spaces) + space();
  if (depth === 0 || random.chance(0.1 * (4 - depth))) return random.pick(SCALARS);
  if (random.chance(0.4)) return `[${random.list(0, 4, inner)}${space()}]`;
  const names = [...new Set(random.list(0, 4, () => random.pick(NAMES)))];
  const spell = (name) => name === "a" && random.chance(0.1) ? "\\u0061" : name;
  return `{${names.map((name) => `${space()}"${spell(name)}"${space()}:${inner()}`)}${space()}}`;
}

/** `nesting` is how many filters may yet open. Only within one may an index be negative. */
function someSegments(random, least, most, nesting, isInFilter) {
  const index = () => random.int(isInFilter ? -3 : 0, 3);
  const bound = () => random.chance(0.4) ? "" : index();
  const selectors = [
    () => `'${random.pick(NAMES)}'`,
    () => "*",
    index,
    () => `${bound()}:${bound()}${random.chance(0.4) ? `:${bound()}` : ""}`,
    ...nesting > 0 ? Array(2).fill(() => `?${someCondition(random, nesting - 1)}`) : [],
  ];
  return random.list(least, most, () => {
    const dots = random.chance(0.3) ? ".." : "";
    if (random.chance(0.4)) return (dots || ".") + random.pick([...NAMES, "*", "*"]);
    return `${dots}[${random.list(1, random.chance(0.3) ? 3 : 1, () => random.pick(selectors)())}]`;
  }).join("");
}

export function someCondition(random, nesting = 1) {
  const key = () => random.chance(0.7) ? `.${random.pick(NAMES)}` : `[${random.int(-1, 2)}]`;
  const single = () => `@${random.list(0, random.pick([1, 1, 2]), key).join("")}`;
  const nodes = () => `@${someSegments(random, 1, 2, nesting, true)}`;
  const literal = () => random.pick(SCALARS);
  // The package misreads a comma in a query that is an argument.
  const argument = (query = nodes()) => query.includes(",") ? argument() : query;
  const call = () =>
    random.chance(0.3)
      ? `length(${single()})`
      : `${random.pick(["count", "value"])}(${argument()})`;
  const operand = () => random.pick([single, single, literal, call])();
  const operator = () => random.pick(["==", "==", "!=", "<", "<=", ">", ">="]);
  const inner = () => someCondition(random, 0);
  const pattern = () => random.chance(0.8) ? `'${random.pick(PATTERNS)}'` : single();
  return random.pick([
    single,
    nodes,
    () => `${single()} ${operator()} ${literal()}`,
    () => `${single()}${operator()}${literal()}`,
    () => `${operand()} ${operator()} ${operand()}`,
    () => `${random.pick(["match", "search"])}(${single()}, ${pattern()})`,
    () => random.chance(0.5) ? `!${single()}` : `!(${inner()})`,
    () => `${inner()} ${random.pick(["&&", "||"])} ${inner()}`,
  ])();
}

/** Options that the readers accept. */
export function someQuery(random) {
  for (;;) {
    const path = () => `$${someSegments(random, random.chance(0.1) ? 0 : 1, 3, 2, false)}`;
    const query = { path: random.list(1, random.chance(0.15) ? 3 : 1, path) };
    if (random.chance(0.25)) query.where = someCondition(random);
    try {
      queryFrom(query);
      return query;
    } catch (error) {
      if (!/selects a value twice|overlaps/.test(error.message)) throw error;
    }
  }
}

/** What the package selects of `value`, as entries without offsets, in no set order. */
function peerEntries(value, { path, where }) {
  const test = where && compile(`$[?${where}]`);
  return path.flatMap((text, match) =>
    compile(text).query(value).nodes
      .filter((node) => !test || test.query([node.value]).length > 0)
      .map((node) => ({ value: node.value, path: node.location, match }))
  );
}

const decoder = new TextDecoder();

/**
 * Holds the `entries` of one document against the package. `prune` does to a value what the options
 * `pick` and `omit` should.
 */
export function assertLikePeer(entries, bytes, query, prune = (value) => value) {
  const text = decoder.decode(bytes), what = `${JSON.stringify(query)} on ${text}`;
  const sorted = (all) =>
    all.map(({ value, path, match }) => stringify([path, match, value])).sort();
  const expected = peerEntries(JSON.parse(text), query);
  const pruned = expected.map((entry) => ({ ...entry, value: prune(entry.value) }));
  assertSame(sorted(entries), sorted(pruned), what);
  const order = entries.map(({ offset, match }) => offset * 8 + match);
  assertSame(order, order.toSorted((a, b) => a - b), `the order of ${what}`);
}

/** The entries and errors, which must not depend on the cuts, the kernel or the form. */
export function eventsAnyWay(random, bytes, options) {
  const whole = eventsOf([bytes], options), what = JSON.stringify(options);
  const chunks = random.chance(0.4) ? [bytes] : random.pieces(bytes, 0, random.pick([2, 20, 200]));
  const isBare = random.chance(0.5) && !options.limits;
  const read = () => eventsOf(chunks, options, isBare ? valuesForm : undefined);
  const strained = random.pick([
    () => withKernels(true, read),
    () => withKernels(false, read),
    () => withWindows(random.int(1, 200), read),
  ])();
  const bare = (event) => "offset" in event ? event.value : event;
  assertSame(strained, isBare ? whole.map(bare) : whole, `the way of reading changed ${what}`);
  return whole;
}

/** Options `pick` or `omit`, and a function that does the same to a built value. */
export function somePruning(random) {
  const omits = random.chance(0.6), throughArrays = random.chance(0.5);
  const step = () => ({
    name: random.pick([...NAMES, "*"]),
    descends: omits && random.chance(0.3),
  });
  const paths = random.list(1, 3, () => random.list(1, 3, step));
  const spell = (steps) => `$${steps.map((s) => (s.descends ? ".." : ".") + s.name).join("")}`;
  return {
    options: { [omits ? "omit" : "pick"]: paths.map(spell), throughArrays },
    prune: (value) => pruneAt(value, paths, omits, throughArrays),
  };
}

function pruneAt(value, paths, omits, throughArrays) {
  if (typeof value !== "object" || value === null) return value;
  const isArray = Array.isArray(value);
  const restsAt = (key) =>
    paths.flatMap((steps) => {
      const [{ name, descends }] = steps;
      const stays = descends || isArray && throughArrays && name !== "*";
      return [...name === "*" || name === key ? [steps.slice(1)] : [], ...stays ? [steps] : []];
    });
  if (isArray && restsAt(0).length === 0) return value;
  const kept = (isArray ? [...value.entries()] : Object.entries(value)).flatMap(([key, member]) => {
    const rests = restsAt(key);
    if (rests.length === 0) return omits ? [[key, member]] : [];
    if (rests.some((rest) => rest.length === 0)) return omits ? [] : [[key, member]];
    return [[key, pruneAt(member, rests, omits, throughArrays)]];
  });
  return isArray ? kept.map(([, member]) => member) : Object.fromEntries(kept);
}
