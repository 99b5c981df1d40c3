// The tarball in workerd, the runtime of Cloudflare Workers, bundled as its tools would.
import { assertStringIncludes } from "@std/assert";
import { arch } from "node:process";
import { WITHOUT_KERNELS } from "./four_formats.js";
import { ALL_RIGHT } from "./many_records.js";
import { installed, needsNpm, npmInstall, npmProject, run } from "./project.js";

const WORKERD = `@cloudflare/workerd-linux-${arch === "arm64" ? arch : "64"}`;

const WORKER = `
import * as weir from "@weir/parsers";
import { readEvents } from "@weir/parsers/events";
import { useFastFetchTypes } from "@weir/parsers/server";
import { parseAll } from "./four_formats.js";
import { readManyRecords } from "./many_records.js";

export default {
  async test() {
    const before = Response;
    useFastFetchTypes();
    if (Response !== before) throw new Error("A Worker must keep its own Response");
    const { value } = await readEvents(new Response("data: 7\\n\\n").body).next();
    console.log(await parseAll(weir), value.data, await readManyRecords(weir));
  },
};`;

// It has no socket: `workerd test` calls the worker itself.
const CONFIG = `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "worker", esModule = embed "worker.bundle.js")],
  compatibilityDate = "2025-01-01",
))]);`;

Deno.test("the tarball works in workerd, which compiles no WebAssembly", needsNpm(), async () => {
  const folder = await installed(), tools = npmProject();
  await npmInstall(tools, "--ignore-scripts", `${WORKERD}@1.20261211.1`);
  Deno.writeTextFileSync(`${folder}/worker.js`, WORKER);
  Deno.writeTextFileSync(`${folder}/worker.capnp`, CONFIG);
  const flags = ["--bundle", "--format=esm", "--conditions=workerd", "--outfile=worker.bundle.js"];
  await run(folder, `${folder}/node_modules/.bin/esbuild`, "worker.js", ...flags);
  const workerd = `${tools}/node_modules/${WORKERD}/bin/workerd`;
  const { stdout, stderr } = await run(folder, workerd, "test", "worker.capnp");
  assertStringIncludes(stdout + stderr, `${WITHOUT_KERNELS} 7 ${ALL_RIGHT}`);
});
