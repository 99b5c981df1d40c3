/** Draws each headline as bars on a logarithmic axis, so that a loss is as long as a like win. */

const WIDTH = 900;
const AXIS_LEFT = 400;
const PER_DOUBLING = 80;
const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16];
const BAR = 7;
const ROW = 34;
const TOP = 62;
const COLOURS = ["#1f6fb2", "#8fbce0", "#d9822b"];

const xOf = (ratio) => Math.round(AXIS_LEFT + PER_DOUBLING * Math.log2(ratio / TICKS[0]));
const text = (x, y, words, attributes = "") =>
  `<text x="${x}" y="${y}" ${attributes}>${words}</text>`;
const box = (x, y, width, height, fill) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;

/** `rows` are those of a table: see tables.js. */
export function chart(names, rows) {
  const shapes = [];
  let y = TOP;
  for (const { labels, figures } of rows) {
    const [work, peer] = labels.map((label) => label.replaceAll("`", "").replaceAll(">", "&gt;"));
    const ratios = figures.map((figure) => Number(figure.replaceAll("*", "")));
    shapes.push(text(8, y + 12, work, 'font-weight="bold"'));
    shapes.push(text(8, y + 25, `against ${peer}`, 'fill="#555"'));
    for (const [index, ratio] of ratios.entries()) {
      const [from, to] = [xOf(1), xOf(ratio)].sort((a, b) => a - b);
      shapes.push(box(from, y + 4 + index * BAR, Math.max(to - from, 1), BAR, COLOURS[index]));
    }
    y += ROW;
  }
  const grid = TICKS.flatMap((tick) => [
    box(xOf(tick), TOP, 1, y - TOP, tick === 1 ? "#000" : "#ddd"),
    text(xOf(tick), TOP - 6, `${tick}×`, 'text-anchor="middle"'),
  ]);
  const legend = names.flatMap((name, index) => [
    box(8 + index * 120, 28, 10, 10, COLOURS[index]),
    text(22 + index * 120, 37, name),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 8}"`,
    ' font-family="Helvetica, Arial, sans-serif" font-size="12">',
    box(0, 0, WIDTH, y + 8, "#fff"),
    text(8, 17, "Weir's speed as a multiple of the peer's. Bars to the left of 1× are losses."),
    ...legend,
    ...grid,
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
