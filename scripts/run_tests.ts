/**
 * `deno task test [args]`: runs all the tests. deno.json maps `@std` to stand-ins, so that a plain
 * `deno test` needs no JSR. This uses the real packages where they can be reached.
 */

const REAL_STD = "--import-map=tests/support/std/jsr.json";
const PATIENCE_MS = 15_000;

async function canReachJsr(): Promise<boolean> {
  const { success } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", REAL_STD, 'import "@std/assert";'],
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).output();
  return success;
}

const args = ["test", "--allow-all", "--doc"];
if (await canReachJsr()) args.push(REAL_STD);
else console.error("JSR is out of reach, so the tests use the stand-ins in tests/support/std/.");
if (Deno.env.get("WEIR_KERNEL") === "off") {
  args.push("--preload=./tests/support/without_kernels.js");
}
if (Deno.env.get("WEIR_REQUEST") === "portable") {
  args.push("--preload=./tests/server/with_portable_request.js");
}
const tests = new Deno.Command(Deno.execPath(), { args: [...args, ...Deno.args] }).spawn();
Deno.exit((await tests.status).code);
