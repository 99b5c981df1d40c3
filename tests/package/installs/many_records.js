/** Reads enough records of one shape that Weir would generate code for it, where it may. */

const COUNT = 20_000;

export const ALL_RIGHT = `${COUNT} records are right`;

export async function readManyRecords({ readJson }) {
  const records = Array.from({ length: COUNT }, (_, id) => ({
    id,
    name: `caf\u00e9 ${id}`,
    place: { x: id / 8, isNear: id % 2 === 0 },
    tags: ["a", null],
  }));
  const bytes = new TextEncoder().encode(JSON.stringify(records));
  let right = 0;
  for await (const record of readJson([bytes], { path: "$[*]" })) {
    if (JSON.stringify(record) !== JSON.stringify(records[right])) break;
    right++;
  }
  return `${right} records are right`;
}
