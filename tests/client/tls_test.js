import { assertEquals, assertMatch } from "@std/assert";
import { createServer } from "node:https";
import { text } from "node:stream/consumers";
import { connect } from "node:tls";
import { ClientConnection } from "@weir/parsers/client";
import { temporaryCertificate } from "../server/certificate.js";
import { RUNTIME, test } from "../server/support.js";
import { needs } from "../support/needs.js";
import { assertFault, GET, listen, PUT } from "./support.js";

/** Each trusts the list of certificates `ca`. */
const KINDS = {
  "a Node TLS socket": (port, ca) => connect({ host: "127.0.0.1", port, ca }),
  ...RUNTIME === "deno" && {
    "a Deno.TlsConn": (port, caCerts) => Deno.connectTls({ hostname: "127.0.0.1", port, caCerts }),
  },
};

for (const [kind, open] of Object.entries(KINDS)) {
  test(`HTTPS works over ${kind}, and a bad certificate is named`, needs("openssl"), async () => {
    await using certificate = await temporaryCertificate();
    const { cert, key } = certificate;
    await using server = await listen(createServer({ cert, key }, async (request, response) => {
      response.end(await text(request));
    }));
    using client = new ClientConnection(await open(server.port, [cert]));
    for (const body of ["a", "b".repeat(500_000), ""]) {
      const answer = await client.send({ ...PUT, body });
      assertEquals([await answer.text() === body, client.isReusable], [true, true]);
    }

    for (const request of [GET, { ...PUT, body: "secret" }]) {
      using wary = new ClientConnection(await open(server.port));
      const { cause } = await assertFault(wary.send(request), "cut-short", false);
      assertMatch(cause.message, /certificate/);
    }
  });
}
