/**
 * Reads a page from a device whose responses `fetch` refuses. It accepts the three quirks that
 * this device is known for, and no others.
 *
 *     deno run --allow-net lenient_client.ts http://127.0.0.1:8080/status
 *     node lenient_client.ts http://127.0.0.1:8080/status
 */
import { connect } from "node:net";
import process from "node:process";
import { ClientConnection, ParseError } from "@weir/parsers/client";

const url = new URL(process.argv[2]);
const device = new ClientConnection(connect(Number(url.port || 80), url.hostname), {
  lenient: { bareLf: true, spaceBeforeColon: true, junkLines: true },
  limits: { body: 1024 * 1024 },
  timeouts: { head: 10_000, body: 10_000 },
});

try {
  const response = await device.send({
    method: "GET",
    target: url.pathname + url.search,
    fields: { Host: url.host, Connection: "close" },
  });
  const { status, fields } = response;
  console.log(JSON.stringify({ status, fields: [...fields], text: await response.text() }));
} catch (error) {
  if (!(error instanceof ParseError)) throw error;
  // For a new quirk, the message names the switch that accepts it.
  console.error(error.message);
  process.exitCode = 1;
} finally {
  device.close();
}
