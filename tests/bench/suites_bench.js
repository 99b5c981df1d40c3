/** The same suites for plain `deno bench -A`. */
import { SUITES } from "./suites.js";

for (const suite of SUITES) {
  for (const [workload, prepare] of Object.entries(suite.workloads)) {
    for (const [name, run] of Object.entries(prepare().contenders)) {
      const group = `${suite.name}: ${workload}`;
      Deno.bench({ name, group, baseline: name === "weir" }, async () => void await run());
    }
  }
}
