/** Runs the server that its argument names on loopback, and prints its port. */
import { createServer } from "node:http";
import { Fields, serve, serveRaw } from "../../src/server/mod.ts";

const TEXT = "Hello, world!";
const TYPE = "text/plain;charset=UTF-8";
const announce = ({ port }) => console.log(String(port));
const options = { hostname: "127.0.0.1", port: 0, onListen: announce };

// Each looks at the method and the target, as any router would, and builds its answer anew.
const fetchHandler = ({ method, url }) =>
  method === "GET" && url.endsWith("/hello") ? new Response(TEXT) : Response.error();

export const CONTENDERS = {
  "Deno.serve": () => Deno.serve(options, fetchHandler),
  "node:http": () => {
    const server = createServer(({ method, url }, response) => {
      response.statusCode = method === "GET" && url === "/hello" ? 200 : 404;
      response.setHeader("Content-Type", TYPE);
      response.end(TEXT);
    }).listen(0, "127.0.0.1", () => announce(server.address()));
  },
  serve: () => serve(options, fetchHandler),
  serveRaw: () =>
    serveRaw(options, ({ head: { method, target } }) => {
      const fields = new Fields();
      fields.append("Content-Type", TYPE);
      return { status: method === "GET" && target === "/hello" ? 200 : 404, fields, body: TEXT };
    }),
};

if (import.meta.main) CONTENDERS[Deno.args[0]]();
