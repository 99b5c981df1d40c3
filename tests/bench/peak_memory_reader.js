/** Reads a file for peak_memory.js, and prints what it counted and the most memory that it used. */
import { readJson, readJsonEntries } from "../../src/json/mod.ts";
import { peakMegabytes } from "./peak_megabytes.js";

const JOBS = {
  async entries(source, counts) {
    const entries = readJsonEntries(source, { path: ["$.meta", "$.users.*"] });
    for await (const { match } of entries) counts[match]++;
  },
  async omit(source, counts) {
    for await (const record of readJson(source, { path: "$.items[*]", omit: "$.text" })) {
      counts["text" in record ? 1 : 0]++;
    }
  },
  async lines(source, counts) {
    for await (const _ of readJson(source, { lines: true, onBadLine: () => counts[1]++ })) {
      counts[0]++;
    }
  },
};

const [job, path] = Deno.args, counts = [0, 0];
await JOBS[job]((await Deno.open(path)).readable, counts);
console.log(JSON.stringify({ counts, megabytes: peakMegabytes(Deno.pid) }));
