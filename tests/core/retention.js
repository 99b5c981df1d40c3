/** Prints the bytes that stay alive for each short value that is kept of a long input. */
import process from "node:process";
import * as weir from "../../mod.ts";

const COUNT = 1000;
const PADDING = "x".repeat(8000);

const record = (id) => weir.encodeMsgpack({ id, bin: new Uint8Array(20), rest: PADDING });
/** A link that is cut out of a page, as a crawler has it. */
const cutOut = (link) => `${link} ${PADDING}`.slice(0, link.length);

/** The first message of a longer input, with the loop left. */
async function firstRequest(fields, read = () => {}) {
  const input = new TextEncoder().encode(`POST / HTTP/1.1\r\n${fields}\r\n${PADDING}`);
  for await (const request of weir.readRequests(input)) {
    await read(request);
    // Its strings may be slices of the text that was decoded with them.
    return Object.assign(request, { method: null, target: null, fields: null });
  }
}

const WAYS = {
  bareRequest: () => firstRequest(""),
  unreadRequest: () => firstRequest("Content-Length: 1\r\n"),
  readRequest: () => firstRequest("Content-Length: 1\r\n", (request) => request.bytes()),
  msgpackString: (id) => weir.parseMsgpack(record(id)).id,
  msgpackBinary: (id) => weir.parseMsgpack(record(id)).bin,
  msgpackPath: async (id) => (await weir.readMsgpack(record(id), { path: "$.id" }).next()).value,
  range: (id) => weir.parseUri(`/${id} ${PADDING}`, { end: id.length + 1 }),
  pair: (id) => weir.queryPairs(`id=${id}&rest=${PADDING}`)[0][1],
  decoded: (id) => weir.percentDecode(cutOut(id)),
  encoded: (id) => weir.percentEncode(cutOut(id), "query"),
  escaped: (id) => weir.escapeUri(cutOut(`/${id}`)),
  resolved: (id) => weir.resolveUri("http://h/", cutOut(`/${id}`)),
  normalized: (id) => weir.normalizeUri(cutOut(`/${id}`)),
};

function usedBytes() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

export const kept = [];
const perValue = {};
for (const [name, make] of Object.entries(WAYS)) {
  const before = usedBytes();
  for (let n = 0; n < COUNT; n++) kept.push(await make(String(n).padStart(20, "k")));
  perValue[name] = (usedBytes() - before) / COUNT;
}
console.log(JSON.stringify(perValue));
