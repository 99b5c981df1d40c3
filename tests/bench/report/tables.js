/** Reads and writes the tables of a page, each of which lies between two comments that name it. */

/** Losses are in bold. */
export function figure(ratio) {
  const text = ratio?.toFixed(2);
  return text < 1 ? `**${text}**` : text;
}

export function range(ratios) {
  return ratios && `${figure(Math.min(...ratios))} to ${figure(Math.max(...ratios))}`;
}

function placeOf(name) {
  return new RegExp(`(?<=<!-- figures: ${name} -->\n)[^]*?(?=<!-- end of figures -->)`);
}

/** The cells of each row, without the heading. */
function readTable(page, name) {
  const table = page.match(placeOf(name));
  if (table === null) throw new Error(`the page has no place for the figures "${name}"`);
  return table[0].trim().split("\n").slice(2)
    .map((line) => line.split("|").slice(1, -1).map((cell) => cell.trim()));
}

/**
 * Returns `page` with a new table, and that table's rows. A row is `{ labels, figures }`, to match
 * `titles` and `columns`. A figure that is undefined keeps what the page has under the same labels,
 * and a row that is left with none is dropped.
 */
export function fillIn(page, { name, titles, columns, rows }) {
  const old = readTable(page, name);
  const merged = rows.map(({ labels, figures }) => {
    const cells = old.find((cells) => labels.every((label, at) => cells[at] === label));
    return {
      labels,
      figures: figures.map((text, at) => text ?? cells?.[labels.length + at] ?? ""),
    };
  }).filter(({ figures }) => figures.some(Boolean));
  const text = [
    [...titles, ...columns],
    [...titles.map(() => "---"), ...columns.map(() => "---:")],
    ...merged.map(({ labels, figures }) => [...labels, ...figures]),
  ].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
  return { page: page.replace(placeOf(name), () => `\n${text}\n\n`), rows: merged };
}
