/** Writes one part's results into the README, docs/performance.md, its chart and docs/workloads.md. */
import { chart } from "./chart.js";
import { BY_DOCUMENT, COMMANDS, PARSERS, RECORDS, SERVERS } from "./headlines.js";
import { ratioOf, rowsOf } from "./results.js";
import { ON_V8, RUNTIMES } from "./runtimes.js";
import { figure, fillIn, range } from "./tables.js";

const FOREMOST = ["Deno", "Node 24"];

function byRuntime(name, headlines, columns, results) {
  const rows = headlines.map(({ work, peer, suite, workload }) => ({
    labels: [work, peer],
    figures: columns.map((runtime) => figure(ratioOf(results, runtime, suite, workload))),
  }));
  return { name, titles: ["Call", "Against"], columns, rows };
}

function readmeTable(results) {
  const gets = SERVERS.map((row) => ({ ...row, work: `${row.work}, a GET`, workload: "GET" }));
  const headlines = [...PARSERS, ...gets].filter(({ readme }) => readme);
  return byRuntime("headlines", headlines, FOREMOST, results);
}

function serversTable(results) {
  const columns = ["GET", "POST"];
  const rows = SERVERS.map(({ on, work, peer, suite }) => ({
    labels: [on, work, peer],
    figures: columns.map((method) => figure(ratioOf(results, on, suite, method))),
  }));
  return { name: "servers", titles: ["On", "Server", "Against"], columns, rows };
}

function commandTable(results) {
  const rows = COMMANDS.map(({ work, peer, suite }) => ({
    labels: [work, peer],
    figures: [range(rowsOf(results, "Node 24", suite)?.map(([, ratio]) => ratio))],
  }));
  return {
    name: "command",
    titles: ["`weir json`", "Against `jaq -c`"],
    columns: ["Node 24"],
    rows,
  };
}

/** A row for each suite: its mean and range, and the workload that does worst over all runtimes. */
function suitesTable(name, results) {
  const rows = results.Deno.map(({ suite, peer, rows }, at) => {
    const columns = ON_V8.map((runtime) => results[runtime][at].rows.map(([, ratio]) => ratio));
    const labels = [`${suite}, against ${peer}`, rows[0][0]];
    if (rows.length === 1) return { labels, figures: columns.map(([ratio]) => figure(ratio)) };
    const means = columns.map((ratios) => ratios.pop());
    const products = columns[0].map((_, row) => columns.reduce((all, each) => all * each[row], 1));
    labels[1] = rows[products.indexOf(Math.min(...products))][0];
    return { labels, figures: means.map((mean, at) => `${figure(mean)} (${range(columns[at])})`) };
  });
  return { name, titles: ["Suite", "Worst on"], columns: ON_V8, rows };
}

function documentsTable(results) {
  const suites = Object.values(BY_DOCUMENT);
  const rows = rowsOf(results, "Deno", suites[0]).slice(0, -1).map(([document]) => ({
    labels: [document],
    figures: suites.map((suite) =>
      FOREMOST.map((runtime) => figure(ratioOf(results, runtime, suite, document))).join(", ")
    ),
  }));
  return { name: "documents", titles: ["Document"], columns: Object.keys(BY_DOCUMENT), rows };
}

function workloadsTables(part, results) {
  if (!["values", "json", "http", "formats"].includes(part)) return [];
  return [suitesTable(part, results), ...part === "values" ? [documentsTable(results)] : []];
}

/** `root` is the folder that has the README. Returns the paths of the pages. */
export function publish(root, part, results) {
  const parsers = byRuntime("parsers", PARSERS, ON_V8, results);
  const pages = {
    "README.md": [readmeTable(results)],
    "docs/performance.md": [
      parsers,
      byRuntime("records", RECORDS, RUNTIMES, results),
      serversTable(results),
      commandTable(results),
    ],
    "docs/workloads.md": workloadsTables(part, results),
  };
  for (const [path, tables] of Object.entries(pages)) {
    let text = Deno.readTextFileSync(root + path);
    for (const table of tables) {
      const { page, rows } = fillIn(text, table);
      if (table === parsers) {
        Deno.writeTextFileSync(`${root}docs/performance.svg`, chart(ON_V8, rows));
      }
      text = page;
    }
    Deno.writeTextFileSync(root + path, text);
  }
  return Object.keys(pages);
}
