/** The JSONPath Compliance Test Suite, for RFC 9535. */
import { assert, assertEquals, assertThrows } from "@std/assert";
import { readPlainPath } from "../../src/core/path_syntax.ts";
import { readJson } from "../../src/json/mod.ts";
import { CORPUS, needsCorpus } from "../support/needs.js";
import { entriesOf, utf8 } from "./support.js";

const cases = () => JSON.parse(Deno.readTextFileSync(`${CORPUS}/jsonpath/cts.json`)).tests;

const BEYOND_ONE_PASS = /cannot count from the end|cannot look back at \$|selects a value twice/;

const sorted = (values) => values.map((value) => JSON.stringify(value)).sort();

Deno.test(
  "a valid selector gives the suite's values, or needs two passes",
  needsCorpus,
  async () => {
    const valid = cases().filter((entry) => !entry.invalid_selector);
    let read = 0;
    for (const { name, selector, document, result, results } of valid) {
      try {
        readJson([], { path: selector });
      } catch (error) {
        assert(error instanceof TypeError && BEYOND_ONE_PASS.test(error.message), error.message);
        continue;
      }
      const { values: entries, error } = await entriesOf(utf8(JSON.stringify(document)), {
        path: selector,
      });
      assertEquals(error, undefined, name);
      assertEquals(sorted(entries.map(({ value }) => value)), sorted(result ?? results[0]), name);
      assert(entries.every(({ offset }, at) => at === 0 || offset >= entries[at - 1].offset), name);
      read++;
    }
    assert(read >= 0.87 * valid.length, `only ${read} of ${valid.length} were read`);
  },
);

Deno.test("an invalid selector is refused, unless it is a plain path", needsCorpus, () => {
  for (const { name, selector } of cases().filter((entry) => entry.invalid_selector)) {
    try {
      // Plain paths take a little more than the RFC does, such as a lone surrogate in a name.
      assert(selector.startsWith("$"));
      readPlainPath(selector, "path");
    } catch {
      assertThrows(() => readJson([], { path: selector }), TypeError, "path ", name);
    }
  }
});
