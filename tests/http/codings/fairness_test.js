// Turns of the event loop are not enough: on Deno, most of them poll no socket.
import { assert } from "@std/assert";
import zlib from "node:zlib";
import { concat } from "../../../src/core/bytes.ts";
import { decodeBody, Fields } from "../../../src/http/mod.ts";
import { systemTest } from "../../support/needs.js";

const MEGABYTES = 512, EXCHANGES = 10;

systemTest("a socket is served while a small body decodes to a large one", async () => {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  using client = await Deno.connect(listener.addr);
  using server = await listener.accept();
  const member = zlib.gzipSync(new Uint8Array(2 ** 15));
  const body = zlib.gzipSync(concat(Array(32 * MEGABYTES).fill(member)));
  const fields = new Fields({ "Content-Encoding": "gzip, gzip" });
  let exchanges = 0, decoded = 0;
  const talking = (async () => {
    for (const byte = new Uint8Array(1); exchanges < EXCHANGES; exchanges++) {
      // The read comes first, so that only a poll can finish it.
      await Promise.all([server.read(byte), client.write(new Uint8Array(1))]);
    }
  })();
  for await (const piece of decodeBody({ fields, body })) {
    decoded += piece.length;
    if (exchanges === EXCHANGES) break;
  }
  await talking;
  assert(decoded < MEGABYTES * 2 ** 20, "The socket had to wait for the whole body");
});
