// A short, seeded run of `deno task fuzz`, and proof that it can find and shrink a fault.
import { assert, assertEquals } from "@std/assert";
import { systemTest } from "../support/needs.js";
import { coverage, fuzz } from "./fuzz.js";
import http from "./targets/http.js";
import { loadPlainBuild } from "./plain_build.js";
import { TARGETS } from "./targets.js";

/** The larger grammars need more inputs to reach their floors. */
const inputsFor = (format) => format === "http" || format === "multipart" ? 25_000 : 10_000;

/** How many in a hundred of a format's transitions those inputs must reach. */
const FLOORS = {
  events: 100,
  gateway: 92,
  headers: 70,
  http: 95,
  json: 100,
  json_lenient: 80,
  json_partial: 100,
  msgpack: 100,
  multipart: 99,
  uri: 75,
};

let loading;
const plainBuild = () => loading ??= loadPlainBuild();

for (const [format, target] of Object.entries(TARGETS)) {
  systemTest(
    `${format}: cuts, fast paths and peers agree on ${inputsFor(format)} generated inputs`,
    async () => {
      const { library, reached } = await plainBuild();
      const { failure } = fuzz(target, library, 1, (inputs) => inputs === inputsFor(format));
      assertEquals(failure, undefined);
      const machines = coverage(target, reached);
      if (machines.length === 0) return;
      const sum = (count) => machines.reduce((total, machine) => total + count(machine), 0);
      const share = 100 - 100 * sum((m) => m.missed.length) / sum((m) => m.transitions);
      assert(share >= FLOORS[format], `the inputs reached only ${share.toFixed(1)}%`);
      for (const { name, transitions, missed } of machines) {
        assert(missed.length <= 0.7 * transitions, `the inputs missed ${missed.length} in ${name}`);
      }
      if (target === http) assert(http.compared > 100, "too few messages were held against llhttp");
    },
  );
}

systemTest("a parser that differs from the tables is caught, and its input shrunk", async () => {
  const { library } = await plainBuild();
  class Faulty extends library.JsonParser {
    next() {
      const token = super.next();
      return token === "array" ? "object" : token;
    }
  }
  const { failure } = fuzz(TARGETS.json, { ...library, JsonParser: Faulty }, 1, (n) => n === 1000);
  assertEquals(failure.text, "[");
});
