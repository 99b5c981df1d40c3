/** `serve` beside `Deno.serve`: every difference is one that the manual lists. */
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { REQUESTS, RESPONSES } from "./deno_serve_cases.js";
import { connect, start, test } from "./support.js";

function listedDifferences() {
  const read = (page) => Deno.readTextFileSync(new URL(`../../docs/${page}`, import.meta.url));
  return (read("server.md") + read("fetch.md")).replace(/\s+/g, " ");
}

const onError = (error) => new Response(`failed: ${error instanceof Error}`, { status: 500 });

/** What a client sees of the answer to the last request in `text`. */
async function answerOf(server, text) {
  using client = await connect(server, text);
  client.responses.expect(text.split(" ")[0]);
  try {
    let response;
    for (const _ of text.match(/ HTTP\/1/g)) response = await client.next();
    const { status, reason, fields, keepAlive, text: body } = response;
    const length = fields.get("content-length");
    for (const name of ["date", "connection", "content-length"]) fields.delete(name);
    // The words of a refusal are each server's own.
    if (status === 400) return { status };
    return { status, reason: reason.toLowerCase(), keepAlive, length, body, ...byName(fields) };
  } catch (error) {
    return { failure: error.code };
  }
}

function byName(fields) {
  return Object.fromEntries([...fields].map(([name]) => [name.toLowerCase(), fields.getAll(name)]));
}

for (const [kind, rows] of Object.entries({ request: REQUESTS, response: RESPONSES })) {
  for (const [name, text, handler, words, expected] of rows) {
    const verdict = words ? "is as the manual lists" : "is as on Deno.serve";
    // Deno.serve keeps some of its resources for a while.
    test(
      `a ${kind} with ${name} ${verdict}`,
      { sanitizeOps: false, sanitizeResources: false },
      async () => {
        await using server = start(handler, { onError });
        const answer = await answerOf(server, text);
        if (words) {
          assertStringIncludes(listedDifferences(), words);
          assert(Object.keys(expected).length > 0);
          return assertEquals(answer, { ...answer, ...expected });
        }
        const options = { hostname: "127.0.0.1", port: 0, onListen() {}, onError };
        await using builtIn = Deno.serve(options, handler);
        assertEquals(answer, await answerOf(builtIn, text));
      },
    );
  }
}
