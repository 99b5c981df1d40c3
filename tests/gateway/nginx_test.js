import { assertEquals } from "@std/assert";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { ScgiParser } from "../../src/gateway/mod.ts";
import { bytesOf, textOf } from "../support/cuts.js";
import { needs } from "../support/needs.js";
import { startNginx } from "../support/nginx.js";

/** Answers one SCGI request with its environment and body. */
async function echoOne(listener) {
  const connection = await listener.accept();
  const parser = new ScgiParser({ lastWins: true });
  let environment = null, body = "";
  for await (const chunk of connection.readable) {
    parser.feed(chunk);
    if (!(environment ??= parser.nextHead())) continue;
    for (let token; (token = parser.next());) {
      if (token === "data") body += textOf(parser.data());
      if (token !== "message-end") continue;
      const answer = `Status: 201 Created\r\n\r\n${JSON.stringify({ environment, body })}`;
      return await connection.writable.getWriter().write(bytesOf(answer));
    }
  }
}

function send(options, pieces) {
  return new Promise((resolve, reject) => {
    const outgoing = request({ host: "127.0.0.1", agent: false, ...options }, resolve);
    outgoing.on("error", reject);
    for (const piece of pieces) outgoing.write(piece);
    outgoing.end();
  });
}

Deno.test("nginx's scgi_pass is understood over a Unix socket", needs("nginx"), async () => {
  const directory = await Deno.makeTempDir();
  try {
    const path = `${directory}/scgi.sock`;
    using listener = Deno.listen({ transport: "unix", path });
    await using nginx = await startNginx({
      locations: `location / {
        scgi_param SCGI 1;
        scgi_param REQUEST_METHOD $request_method;
        scgi_param QUERY_STRING $query_string;
        scgi_param SERVER_NAME $server_name;
        scgi_param SERVER_NAME $host;
        scgi_param CONTENT_LENGTH $content_length;
        scgi_pass unix:${path};
      }`,
    });
    const upload = [..."abc"].map((letter) => letter.repeat(100_000));
    for (const [method, pieces] of [["GET", []], ["POST", upload]]) {
      const options = {
        port: nginx.port,
        method,
        path: "/?a=%20",
        headers: { "X-Tag": ["a", "b"] },
      };
      const [response] = await Promise.all([send(options, pieces), echoOne(listener)]);
      const { environment, body } = await json(response);
      const { REQUEST_METHOD, QUERY_STRING, HTTP_X_TAG } = environment;
      assertEquals(response.statusCode, 201);
      assertEquals([REQUEST_METHOD, QUERY_STRING, HTTP_X_TAG], [method, "a=%20", "a, b"]);
      assertEquals(environment.SERVER_NAME, "127.0.0.1");
      assertEquals(body, pieces.join(""));
    }
  } finally {
    await Deno.remove(directory, { recursive: true });
  }
});
