import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { NO_MATCH, PathNode, Paths, PathSet } from "../../src/core/path.ts";
import { readPlainPath } from "../../src/core/path_syntax.ts";

/** Goes down by `keys` as a reader would, and gives the last node. */
function visit(paths, ...keys) {
  let node = paths.root;
  node.isSeen = true;
  for (const key of keys) {
    node = node.child(key);
    if (node === null) return null;
    node.isSeen = true;
  }
  return node;
}

Deno.test("a name and a wildcard at one place both lead on", () => {
  const paths = new Paths(["$.*.id", "$.owner.name", "$[2][0]"]);
  assertEquals(visit(paths, "owner").match, NO_MATCH);
  assertEquals(visit(paths, "owner", "id").match, 0);
  assertEquals(visit(paths, "owner", "name").match, 1);
  assertEquals(visit(paths, 2, 0).match, 2);
  assertEquals(visit(paths, "guest", "name"), null);
  assertEquals(visit(paths, "2", 0), null);
});

Deno.test("a key of any other type is matched by a wildcard alone", () => {
  for (const key of [null, undefined, true, 1.5, 1n, Uint8Array.of(97), ["a"]]) {
    assertEquals(visit(new Paths(["$.a.x", "$[1].y", "$.*.z"]), key, "z").match, 2);
    assertEquals(visit(new Paths(["$.a", "$[1]"]), key), null);
  }
});

Deno.test("paths that could select one value, or one inside another, are refused", () => {
  const pairs = [["$", "$.a"], ["$.a", "$['a']"], ["$.*", "$[0].b"], ["$.*.b", "$.a.*.c"]];
  for (const pair of pairs) {
    assertThrows(() => new Paths(pair), TypeError, "overlaps");
    assertThrows(() => new Paths(pair.toReversed()), TypeError, "overlaps");
  }
  assertEquals(visit(new Paths(["$[0]", "$.0"]), "0").match, 1);
});

Deno.test("a list holds at least one path, and only strings", () => {
  for (const path of [[], [1], [undefined], [["$"]], null]) {
    assertThrows(() => new Paths(path), TypeError, "path must");
  }
});

Deno.test("a required path is missing until the part before its first wildcard is seen", () => {
  const paths = new Paths(["$.meta.page", "$.data[*].id"], true);
  visit(paths, "meta");
  assertStringIncludes(paths.missing, "$.meta.page");
  visit(paths, "meta", "page");
  paths.confirmSeen();
  visit(paths, "data");
  assertEquals(paths.missing, undefined);
  paths.forgetSeen();
  assertStringIncludes(paths.missing, "$.data[*].id");
  assertEquals(new Paths("$.a").missing, undefined);
});

Deno.test("a child is made from its own paths alone, so that many names take linear time", () => {
  const names = Array.from({ length: 100 }, (_, n) => `name${n}`);
  let reads = 0;
  const paths = names.map((name, index) => ({
    index,
    get steps() {
      reads++;
      return [name];
    },
  }));
  const root = new PathNode(paths, 0);
  assertEquals(names.map((name) => root.child(name).match), [...names.keys()]);
  assert(reads <= 5 * names.length, `${reads} reads`);
});

Deno.test("to check that many paths are apart does not try each pair", () => {
  const shapes = [(n) => `$.a${n}.x`, (n) => `$.*.y${n}`];
  const texts = Array.from({ length: 2000 }, (_, n) => shapes[n % 2](n));
  let reads = 0;
  const counting = (steps) => new Proxy(steps, { get: (_, key) => (reads++, steps[key]) });
  new PathSet((text) => counting(readPlainPath(text, "path")), texts);
  assert(reads < 100 * texts.length, `${reads} reads`);
  assertThrows(() => new Paths([...texts, "$.a8.y9"]), TypeError, '"$.*.y9" overlaps "$.a8.y9"');
});

Deno.test("names beside wildcards are refused once their nodes hold too many threads", () => {
  const paths = ["a", "b", "c", null, null].map((step, index) => ({ index, steps: [step, index] }));
  const root = new PathNode(paths, { room: 40 });
  assertEquals([root.child("a").child(3).match, root.child("a").child(1)], [3, null]);
  assertThrows(() => root.child("b"), RangeError, "too many ways");
});

Deno.test("by default, only plain paths are taken", () => {
  for (const path of ["$..a", "$[0:2]", "$[0,1]", "$[?@.a]"]) {
    assertThrows(() => new Paths(path), TypeError, "path takes only");
  }
});
