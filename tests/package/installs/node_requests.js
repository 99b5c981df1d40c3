// The readers on the real node:http and node:http2 of Node and Bun.
import { assertMatch } from "@std/assert";
import { installed, needsNpm, ROOT, run, runtimePath, VERSIONS } from "./project.js";

const PROGRAM = `
  import * as weir from "@weir/parsers";
  import { readEvents } from "@weir/parsers/events";
  import { readMultipart } from "@weir/parsers/multipart";
  import { requestChecks } from "./node_requests.js";
  const checks = Object.entries(requestChecks({ ...weir, readEvents, readMultipart }));
  for (const [name, check] of checks) {
    await check().catch((cause) => Promise.reject(new Error(name, { cause })));
  }
  console.log(checks.length, "passed");
`;

for (const name of ["node", "bun"]) {
  // The checks are their own client, and the sockets of Bun 1.3 hang in that role.
  for (const version of name === "bun" ? VERSIONS.bun.slice(-1) : VERSIONS[name]) {
    Deno.test(`cut and refused requests on ${name} ${version}`, needsNpm(), async () => {
      const folder = await installed();
      Deno.copyFileSync(`${ROOT}tests/core/node_requests.js`, `${folder}/node_requests.js`);
      Deno.writeTextFileSync(`${folder}/requests.js`, PROGRAM);
      const { stdout } = await run(folder, runtimePath(folder, name, version), "requests.js");
      assertMatch(stdout, /^[1-9]\d+ passed$/);
    });
  }
}
