// GraphQL's @defer, from a real server: each part is read before the server has the next.
import { assertEquals } from "@std/assert";
import { readMultipart } from "../../src/multipart/mod.ts";
import { systemTest } from "../support/needs.js";

async function deferringServer(slow, slower) {
  const { createSchema, createYoga } = await import("npm:graphql-yoga@6.1.1");
  const { useDeferStream } = await import("npm:@graphql-yoga/plugin-defer-stream@4.0.1");
  const schema = createSchema({
    typeDefs: "type Query { quick: String, slow: String, slower: String }",
    resolvers: { Query: { quick: () => "é", slow: () => slow, slower: () => slower } },
  });
  const yoga = createYoga({ schema, plugins: [useDeferStream()], logging: false });
  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => yoga(request));
}

systemTest("@defer from graphql-yoga arrives part by part", async () => {
  const slow = Promise.withResolvers(), slower = Promise.withResolvers();
  await using server = await deferringServer(slow.promise, slower.promise);
  const response = await fetch(`http://127.0.0.1:${server.addr.port}/graphql`, {
    method: "POST",
    headers: { "content-type": "application/json", accept: "multipart/mixed" },
    body: JSON.stringify({ query: "{ quick ... @defer { slow } ... @defer { slower } }" }),
  });
  const contentType = response.headers.get("content-type"), seen = [];
  for await (const part of readMultipart(response.body, { contentType, trustLength: true })) {
    const { data, incremental = [{ data }] } = JSON.parse(await part.text());
    seen.push(...incremental.flatMap((patch) => Object.values(patch.data ?? {})));
    // The server can go on only once we have read all that it has sent.
    if (seen.length === 1) slow.resolve("two");
    if (seen.length === 2) slower.resolve("three");
  }
  assertEquals(seen, ["é", "two", "three"]);
});
