/** package.json, derived from deno.json. It is committed because npm reads it before it builds. */
import config from "../../deno.json" with { type: "json" };

export const BUILT = "dist";

/** The same code in a few files, which Node and Bun load in half the time. */
export const LINKED = `${BUILT}/linked`;

/** Shipped as they are, so that the README's links work from the package. */
export const DOCUMENTS = ["LICENSE", "README.md", "docs"];

const COMMAND_SOURCE = config.exports["./cli"];

export const COMMAND = built(COMMAND_SOURCE, ".js", LINKED);

/** The command as separate modules, which programs may run by its path. */
export const UNLINKED_COMMAND = built(COMMAND_SOURCE, ".js");

const PREPARE = "npx -y deno@2.9.6 task --quiet pack --in-place";

export function built(source: string, ending: string, folder: string = BUILT): string {
  return folder + source.slice(".".length, -".ts".length) + ending;
}

/** A bundler takes `module` even when it builds for Node, and so can drop whole files. */
function entry(source: string): Record<string, string> {
  const separate = `./${built(source, ".js")}`;
  return {
    types: `./${built(source, ".d.ts")}`,
    ...source !== COMMAND_SOURCE && { module: separate, node: `./${built(source, ".js", LINKED)}` },
    default: separate,
  };
}

/** Only a checkout has the `prepare` script, of which npm warns whoever installs the package. */
export function manifestText(place: "checkout" | "tarball"): string {
  const { name, version, license, exports } = config;
  const root = entry(exports["."]);
  const manifest = {
    "//": "Written from deno.json by `deno task pack --in-place`. Do not edit.",
    name,
    version,
    description: "Zero-copy pull parsers for HTTP/1, URIs, JSON and MessagePack",
    license,
    type: "module",
    main: root.default,
    types: root.types,
    exports: Object.fromEntries(Object.entries(exports).map(([path, file]) => [path, entry(file)])),
    bin: { weir: COMMAND },
    // Lets a bundler drop each module whose exports go unused.
    sideEffects: false,
    files: [BUILT, ...DOCUMENTS],
    engines: { node: ">=20.16" },
    scripts: place === "checkout" ? { prepare: PREPARE } : undefined,
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
