// A bundle holds only what it uses.
import { assert } from "@std/assert";
import { installed, needsNpm, run } from "./project.js";

/** The most that one import may add to a minified bundle, in KB of 1,000 bytes. */
const BARS = [
  ["readEvents", ["/events"], 24],
  ["parseUri", ["", "/uri"], 28],
  ["readJson", ["", "/json"], 106],
  ["RequestParser", ["", "/http"], 68],
  ["PartialJsonParser", ["", "/json"], 42],
];

for (const [name, subpaths, most] of BARS) {
  for (const specifier of subpaths.map((subpath) => `@weir/parsers${subpath}`)) {
    Deno.test(`${name} from ${specifier} bundles to ${most} KB or less`, needsNpm(), async () => {
      const folder = await installed();
      Deno.writeTextFileSync(`${folder}/entry.js`, `export { ${name} } from "${specifier}";`);
      const flags = ["--bundle", "--minify", "--format=esm", "--outfile=bundle.js"];
      for (const platform of ["browser", "node"]) {
        const esbuild = `${folder}/node_modules/.bin/esbuild`;
        await run(folder, esbuild, "entry.js", `--platform=${platform}`, ...flags);
        const size = Deno.statSync(`${folder}/bundle.js`).size / 1000;
        console.log(`${platform}: ${size.toFixed(1)} KB`);
        assert(size <= most, `it is ${size} KB for ${platform}`);
      }
    });
  }
}
