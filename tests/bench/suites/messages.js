/** The layers that give messages, as a share of the speed of `nextHead()` under them. */
import { parseRequest, readRequests, RequestParser } from "../../../src/http/mod.ts";
import { TRAFFIC } from "../http_traffic.js";

/** Results go here, so that no engine can prove them unused. */
export const sink = { value: null };

const BODY = "x".repeat(200);

/** The same head, as that of a POST with a body. */
function asPost(chunk) {
  const head = new TextDecoder().decode(chunk).replace(/^\w+/, "POST").slice(0, -2);
  return new TextEncoder().encode(`${head}Content-Length: ${BODY.length}\r\n\r\n${BODY}`);
}

const REQUESTS = {
  "small GET": () => TRAFFIC["small requests"]().chunks,
  "browser GET": () => TRAFFIC["browser requests"]().chunks,
  "small POST": () => TRAFFIC["small requests"]().chunks.map(asPost),
  "browser POST": () => TRAFFIC["browser requests"]().chunks.map(asPost),
};

function heads(chunks) {
  const parser = new RequestParser();
  return () => {
    let count = 0;
    for (const chunk of chunks) {
      parser.feed(chunk);
      for (let head; (head = parser.nextHead()) !== null; count++) sink.value = head;
    }
    return count;
  };
}

const streamed = (readBody) => (chunks) => async () => {
  let count = 0;
  for await (const request of readRequests(chunks)) {
    sink.value = readBody ? await readBody(request) : request;
    count++;
  }
  return count;
};

const whole = (chunks) => () => {
  for (const chunk of chunks) sink.value = parseRequest(chunk);
  return chunks.length;
};

function suite(name, method, weir) {
  const names = Object.keys(REQUESTS).filter((name) => name.endsWith(method));
  const workloads = names.map((name) => [name, () => {
    const chunks = REQUESTS[name]();
    const bytes = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    const contenders = { weir: weir(chunks), "nextHead()": heads(chunks) };
    return { bytes, items: chunks.length, contenders };
  }]);
  return { name, workloads: Object.fromEntries(workloads) };
}

export default [
  suite("Messages: readRequests", "GET", streamed()),
  suite("Messages: readRequests, bytes()", "POST", streamed((request) => request.bytes())),
  suite("Messages: parseRequest", "GET", whole),
];
