/** Reads the README and the manual under `root`, a folder's URL. */
import { existsSync, readdirSync } from "node:fs";

function pages(root) {
  const manual = readdirSync(new URL("docs/", root), { recursive: true })
    .filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`);
  return ["README.md", ...manual].map((page) => [page, Deno.readTextFileSync(new URL(page, root))]);
}

/** The fenced blocks that are marked with one of `languages` and nothing else. */
export function samples(root, ...languages) {
  const fence = new RegExp(`^(\`{3,})(?:${languages.join("|")})\n(.*?)^\\1$`, "gms");
  return pages(root).flatMap(([page, text]) =>
    [...text.matchAll(fence)].map((match) => ({
      page,
      place: `${page}:${text.slice(0, match.index).split("\n").length}`,
      text: match[2],
    }))
  );
}

export function deadLinks(root) {
  return pages(root).flatMap(([page, text]) =>
    [...text.matchAll(/\]\(([\w./-]+)(?:#[\w-]+)?\)/g)]
      .filter(([, target]) => !existsSync(new URL(target, new URL(page, root))))
      .map(([, target]) => `${page} links to ${target}`)
  );
}
