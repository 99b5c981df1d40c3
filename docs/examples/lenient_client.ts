/**
 * Reads a page from a device whose responses `fetch` refuses. It accepts the three quirks that
 * this device is known for, and no others.
 *
 *     deno run --allow-net lenient_client.ts http://127.0.0.1:8080/status
 */
import { ParseError, readResponses, RequestWriter } from "@weir/parsers/http";

const DEVICE = {
  lenient: { bareLf: true, spaceBeforeColon: true, junkLines: true },
  limits: { body: 1024 * 1024 },
};

async function get(url: URL): Promise<{ status: number; fields: string[][]; text: string }> {
  const connection = await Deno.connect({ hostname: url.hostname, port: Number(url.port || 80) });
  const writer = new RequestWriter();
  const head = { method: "GET", target: url.pathname + url.search, fields: { Host: url.host } };
  const socket = connection.writable.getWriter();
  await socket.write(writer.head(head, { keepAlive: false }));
  await socket.write(writer.end());

  // Leaving the loop closes the connection.
  for await (
    const { interim, status, fields, body } of readResponses(connection.readable, DEVICE)
  ) {
    if (!interim) return { status, fields: [...fields], text: await new Response(body).text() };
  }
  throw new Error("The device closed the connection without an answer");
}

try {
  console.log(JSON.stringify(await get(new URL(Deno.args[0]))));
} catch (error) {
  if (!(error instanceof ParseError)) throw error;
  // For a new quirk, the message names the switch that accepts it.
  console.error(error.message);
  Deno.exit(1);
}
