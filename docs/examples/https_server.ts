/**
 * HTTPS. The runtime speaks TLS, and the server takes its connections.
 *
 *     deno run --allow-net --allow-read https_server.ts cert.pem key.pem 8443
 *     node https_server.ts cert.pem key.pem 8443
 *     curl --cacert cert.pem https://127.0.0.1:8443/hello
 */
import { readFileSync } from "node:fs";
import { argv } from "node:process";
import { createServer } from "node:tls";
import { serve } from "@weir/parsers/server";

const [certFile, keyFile, port = "8443"] = argv.slice(2);

const listener = createServer({
  cert: readFileSync(certFile),
  key: readFileSync(keyFile),
  // Weir has no HTTP/2, so do not offer it.
  ALPNProtocols: ["http/1.1"],
}).listen(Number(port), "127.0.0.1");

serve({
  listener,
  onListen: (addr) => console.log(`https://127.0.0.1:${addr.port}/`),
}, async (request) => {
  const { length } = await request.bytes();
  return Response.json({ url: request.url, length });
});
