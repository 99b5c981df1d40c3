/** Closing a TLS connection does not depend on the peer, which here never reads or answers. */
import { assertEquals } from "@std/assert";
import { once } from "node:events";
import * as tls from "node:tls";
import { needs } from "../support/needs.js";
import { temporaryCertificate } from "./certificate.js";
import { GET, request, SERVER, spawnScript, test } from "./support.js";

/** With an unread body, the server ends its side before it closes. */
const REQUESTS = {
  "an idle TLS connection": GET,
  "a TLS connection with an unread body": request("PUT /", "Content-Length: 9000000"),
};

for (const [kind, text] of Object.entries(REQUESTS)) {
  test(`after shutdown(), ${kind} does not hold the process`, needs("openssl"), async () => {
    await using certificate = await temporaryCertificate();
    const { cert, key } = certificate;
    await using worker = await spawnScript(`
      import { createServer } from "node:tls";
      import { serveRaw } from "${SERVER}";
      const listener = createServer(${JSON.stringify({ cert, key })});
      const onListen = ({ port }) => console.log(String(port));
      const server = serveRaw({ listener, onListen }, () => {
        setTimeout(server.shutdown, 100);
        return { status: 204 };
      });
      listener.listen(0, "127.0.0.1");`);
    const peer = tls.connect(Number(worker.firstLine), "127.0.0.1", { ca: cert });
    const closed = new Promise((resolve) => peer.on("error", () => {}).on("close", resolve));
    await once(peer, "secureConnect");
    peer.pause().write(text);
    const { code } = await worker.status;
    peer.destroy();
    await closed;
    assertEquals(code, 0);
  });
}
