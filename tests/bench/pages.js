/** Writes results into the manual: the headlines to one page and its chart, the rest to another. */
import { chart } from "./chart.js";

const DOCS = new URL("../../docs/", import.meta.url);

/** What a headline is called, and its suite. It is that suite's last row, against its first peer. */
const HEADLINES = {
  "`readJson`, two or three members of each record": "readJson, picked members",
  "`readJson`, whole records": "readJson, whole records",
  "`readJson`, exact numbers": "readJson, numbers as written",
  "`readJson`, JSON Lines": "JSON Lines",
  "`PartialJsonParser`": "Partial JSON values",
  "`JsonParser`, tokens": "JSON tokens",
  "`readRequests`, a GET": "Messages: readRequests",
  "`readRequests`, a POST and its `bytes()`": "Messages: readRequests, bytes()",
  "`nextHead()`, request heads as strings": "HTTP heads, all strings",
  "`RequestParser`, request heads as ranges": "HTTP heads, ranges",
  "`RequestWriter` and `ResponseWriter`": "HTTP writers",
  "`readMultipart`, with `chunks()`": "readMultipart, part.chunks()",
  "`readEvents`": "readEvents",
  "`decodeBody`": "decodeBody",
  "`parseMsgpack`": "parseMsgpack",
  "`parseUri`, real links": "URI, real links",
};

function table(titles, names, rows) {
  const figure = (ratio) => ratio.toFixed(2) < 1 ? `**${ratio.toFixed(2)}**` : ratio.toFixed(2);
  return [
    [...titles, ...names],
    [...titles.map(() => "---"), ...names.map(() => "---:")],
    ...rows.map(([first, second, ratios]) => [first, second, ...ratios.map(figure)]),
  ].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function fillIn(page, text) {
  const url = new URL(page, DOCS);
  const figures = /(?<=<!-- figures -->\n)[^]*(?=<!-- end of figures -->)/;
  Deno.writeTextFileSync(url, Deno.readTextFileSync(url).replace(figures, () => `\n${text}\n\n`));
}

/** A result is `{ suite, peer, rows }`, and a row has a workload and a ratio for each of `names`. */
export function publish(names, results) {
  const headlines = new Map(
    Object.entries(HEADLINES).map(([work, name]) => [results.find((r) => r.suite === name), work]),
  );
  // Without the corpus, a suite may be missing.
  headlines.delete(undefined);
  const summary = [...headlines].map(([{ peer, rows }, work]) => [work, peer, rows.at(-1)[1]]);
  const rest = results.flatMap((result) =>
    (headlines.has(result) ? result.rows.slice(0, -1) : result.rows).map((row, index) => [
      index === 0 ? `${result.suite}, against ${result.peer}` : "",
      ...row,
    ])
  );
  fillIn("performance.md", table(["Work", "Against"], names, summary));
  fillIn("workloads.md", table(["Work", "Workload"], names, rest));
  Deno.writeTextFileSync(new URL("performance.svg", DOCS), chart(names, summary));
}
