/**
 * Runs a server on loopback, and prints its port. Arguments: its name, and what to import Weir from,
 * with `*` for the subpath.
 *
 * Each looks at the method and the target, as any router would, and builds its answer anew. To a GET
 * it says hello, and to a POST it says how long the body was. The Hono app parses the body as JSON.
 */
import { Buffer } from "node:buffer";
import { createServer } from "node:http";
import { createServer as createNetServer } from "node:net";
import { argv } from "node:process";

const [name, pattern] = argv.slice(2);
const weir = (subpath) => import(pattern.replace("*", subpath));
const installed = (specifier) => import(specifier);

const HELLO = "Hello, world!";
const TYPE = "text/plain;charset=UTF-8";
const announce = ({ port }) => console.log(String(port));
const OPTIONS = { hostname: "127.0.0.1", port: 0, onListen: announce };
const listen = (server) => server.listen(0, "127.0.0.1", () => announce(server.address()));

function fetchHandler(request) {
  if (!request.url.endsWith("/hello")) return Response.error();
  if (request.method === "GET") return new Response(HELLO);
  return request.arrayBuffer().then(({ byteLength }) => new Response(`${byteLength} bytes`));
}

async function honoHandler() {
  const { Hono } = await installed("hono");
  return new Hono()
    .get("/hello", (c) => c.text(HELLO))
    .post("/hello", async (c) => c.json({ id: (await c.req.json()).id, isSaved: true })).fetch;
}

const CONTENDERS = {
  "Deno.serve": () => Deno.serve(OPTIONS, fetchHandler),

  serve: async () => (await weir("server")).serve(OPTIONS, fetchHandler),

  async "Hono on serve"() {
    (await weir("server")).serve(OPTIONS, await honoHandler());
  },

  async "Hono on fast serve"() {
    const { serve, useFastFetchTypes } = await weir("server");
    useFastFetchTypes();
    serve(OPTIONS, await honoHandler());
  },

  // It puts lighter classes in place of the global Request and Response.
  async "Hono on @hono/node-server"() {
    const { serve } = await installed("@hono/node-server");
    serve({ hostname: "127.0.0.1", port: 0, fetch: await honoHandler() }, announce);
  },

  async "Hono on srvx"() {
    const { serve, FastResponse } = await installed("srvx");
    globalThis.Response = FastResponse;
    const options = { hostname: "127.0.0.1", port: 0, silent: true, gracefulShutdown: false };
    const server = await serve({ ...options, fetch: await honoHandler() }).ready();
    announce(new URL(server.url));
  },

  "node:http": () =>
    listen(createServer((request, response) => {
      response.statusCode = request.url === "/hello" ? 200 : 404;
      response.setHeader("Content-Type", TYPE);
      if (request.method === "GET") return response.end(HELLO);
      const pieces = [];
      request.on("data", (piece) => pieces.push(piece));
      request.on("end", () => response.end(`${Buffer.concat(pieces).length} bytes`));
    })),

  async serveRaw() {
    (await weir("server")).serveRaw(OPTIONS, (exchange) => {
      const { method, target } = exchange.head;
      const status = target === "/hello" ? 200 : 404, fields = { "Content-Type": TYPE };
      if (method === "GET") return { status, fields, body: HELLO };
      return exchange.bytes().then(({ length }) => ({ status, fields, body: `${length} bytes` }));
    });
  },

  async readRequests() {
    const { readRequests, ResponseWriter } = await weir("http");
    async function converse(socket) {
      const writer = new ResponseWriter();
      for await (const request of readRequests(socket)) {
        const text = request.method === "GET" ? HELLO : `${(await request.bytes()).length} bytes`;
        const status = request.target === "/hello" ? 200 : 404, body = Buffer.from(text);
        const head = writer.head({ status, fields: { "Content-Type": TYPE } }, {
          length: body.length,
        });
        socket.write(Buffer.concat([head, writer.data(body), writer.end()]));
      }
    }
    // wrk resets its connections at the end of a round.
    listen(createNetServer({ noDelay: true }, (socket) => converse(socket).catch(() => {})));
  },
};

await CONTENDERS[name]();
