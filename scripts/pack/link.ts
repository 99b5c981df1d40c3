/** Joins the built modules into one file for each subpath, and a few that those share. */
import config from "../../deno.json" with { type: "json" };
import { built, LINKED } from "./manifest.ts";

/** Rollup keeps each `const`, which engines fold into the code. esbuild would make it a `var`. */
export async function link(folder: string): Promise<void> {
  const { rollup } = await import("npm:@rollup/wasm-node@4.53.3");
  const entries = Object.values(config.exports).map((source) => [
    built(source, "", "").slice("/".length),
    `${folder}/${built(source, ".js")}`,
  ]);
  const bundle = await rollup({
    input: Object.fromEntries(entries),
    external: /^node:/,
    onwarn({ message }) {
      throw new Error(`rollup: ${message}`);
    },
  });
  await bundle.write({
    dir: `${folder}/${LINKED}`,
    chunkFileNames: "shared/[name].js",
    generatedCode: "es2015",
    minifyInternalExports: false,
  });
  await bundle.close();
}
