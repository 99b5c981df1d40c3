/** The same suites for `deno bench`. Without `-A`, what needs a permission is skipped, and named. */
import { FILES } from "./suites.js";

/** What `make` gives, or undefined if it lacks a permission. */
async function ifPermitted(name, make) {
  try {
    return await make();
  } catch (error) {
    if (!(error instanceof Deno.errors.NotCapable)) throw error;
    console.log(`Skipped, for want of -A: ${name}`);
  }
}

for (const [file, load] of Object.entries(FILES)) {
  for (const suite of (await ifPermitted(file, load))?.default ?? []) {
    for (const [workload, prepare] of Object.entries(suite.workloads)) {
      const group = `${suite.name}: ${workload}`;
      const { contenders = {} } = await ifPermitted(group, prepare) ?? {};
      for (const [name, run] of Object.entries(contenders)) {
        Deno.bench({ name, group, baseline: name === "weir" }, async () => void await run());
      }
    }
  }
}
