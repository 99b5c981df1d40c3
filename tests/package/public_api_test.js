// What is exported must be kept for good. To add to the list, run this with WEIR_API=update.
import { assertEquals } from "@std/assert";
import { systemTest } from "../support/needs.js";
import config from "../../deno.json" with { type: "json" };

const ROOT = new URL("../../", import.meta.url);
const LIST = new URL("./public_api.txt", import.meta.url);

async function symbolsOf(path) {
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["doc", "--json", path],
    cwd: ROOT,
  }).output();
  return Object.values(JSON.parse(new TextDecoder().decode(stdout)).nodes)[0].symbols;
}

function membersOf({ declarations }) {
  const members = declarations.flatMap((
    { def },
  ) => [...def?.properties ?? [], ...def?.methods ?? []]);
  const names = members.filter(({ accessibility }) => !accessibility).map(({ name }) => name);
  return [...new Set(names)].sort();
}

async function describeApi() {
  const entries = [];
  const members = new Map();
  for (const [entry, path] of Object.entries(config.exports)) {
    const exported = (await symbolsOf(path))
      .filter(({ declarations }) => declarations[0].declarationKind === "export");
    entries.push(...exported.map(({ name }) => `${entry} ${name}`).sort());
    for (const symbol of exported) members.set(symbol.name, membersOf(symbol));
  }
  const owners = [...members.keys()].sort();
  return [...entries, ...owners.flatMap((name) => members.get(name).map((m) => `${name}.${m}`))];
}

systemTest("the public API is the listed one", async () => {
  const actual = await describeApi();
  if (Deno.env.get("WEIR_API") === "update") Deno.writeTextFileSync(LIST, `${actual.join("\n")}\n`);
  const listed = Deno.readTextFileSync(LIST).trimEnd().split("\n");
  assertEquals(listed.filter((name) => !actual.includes(name)), [], "these were removed");
  assertEquals(actual.filter((name) => !listed.includes(name)), [], "these are not listed");
});
