/** `deno task gen [--check]`: compiles grammar/ to gen/, or fails if gen/ is out of date. */
import { GeneratorError } from "./gen/error.ts";
import { generate } from "./gen/generate.ts";

/** The files in `directory` that are missing, different or left over. */
function staleFiles(directory: string, wanted: ReadonlyMap<string, string>): string[] {
  Deno.mkdirSync(directory, { recursive: true });
  const present = [...Deno.readDirSync(directory)].map(({ name }) => name);
  return [...new Set([...present, ...wanted.keys()])].sort().filter((name) =>
    !present.includes(name) || Deno.readTextFileSync(`${directory}/${name}`) !== wanted.get(name)
  );
}

try {
  // Nothing is written until every grammar has compiled.
  const modules = await generate("grammar");
  const stale = staleFiles("gen", modules);
  if (Deno.args.includes("--check") && stale.length > 0) {
    throw new GeneratorError(`gen/ is stale (${stale.join(", ")}); run deno task gen`);
  }
  for (const name of stale) {
    const text = modules.get(name);
    if (text === undefined) Deno.removeSync(`gen/${name}`);
    else Deno.writeTextFileSync(`gen/${name}`, text);
    console.log(`${text === undefined ? "removed" : "wrote"} gen/${name}`);
  }
  if (stale.length === 0) console.log("gen/ is up to date");
} catch (error) {
  if (!(error instanceof GeneratorError)) throw error;
  console.error(`error: ${error.message}\ngen/ was left as it was.`);
  Deno.exit(1);
}
