import { assertEquals } from "@std/assert";
import { fileURLToPath } from "node:url";
import { concat } from "../../src/core/bytes.ts";
import { ChannelParser, encodeChannelMessage } from "../../src/gateway/mod.ts";
import { bytesOf } from "../support/cuts.js";
import { systemTest } from "../support/needs.js";

const SERVICE = fileURLToPath(new URL("../../docs/examples/message_service.ts", import.meta.url));

/** Sends all of `messages` at once, and gives the replies up to the service's close. */
async function converse(path, messages) {
  const connection = await Deno.connect({ transport: "unix", path });
  await connection.write(concat(messages.map(encodeChannelMessage)));
  await connection.closeWrite();
  const parser = new ChannelParser(), replies = [];
  for await (const chunk of connection.readable) {
    parser.feed(chunk);
    for (let reply; (reply = parser.nextMessage());) replies.push(reply);
  }
  return replies;
}

systemTest("the message service", async (test) => {
  const directory = await Deno.makeTempDir();
  const path = `${directory}/service.sock`;
  const service = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", SERVICE, path],
    env: { SERVICE_PASSWORD: "sesame" },
    stdout: "piped",
    stderr: "null",
  }).spawn();
  try {
    for await (const _listening of service.stdout) break;

    await test.step("keeps its socket from other users", () => {
      assertEquals(Deno.statSync(path).mode & 0o077, 0);
    });

    await test.step("takes no call after a wrong password, or without one", async () => {
      for (const guess of ["", "sesam", "sesame!"]) {
        const replies = await converse(path, [bytesOf(guess), ["ping"]]);
        assertEquals(replies, [["error", "wrong password"]]);
      }
      assertEquals(await converse(path, [["ping"]]), []);
    });

    await test.step("answers a ping and dispatches calls, in order", async () => {
      const calls = [["ping"], ["echo", "a", ""], ["constructor"], [], ["pid"]];
      assertEquals(await converse(path, [bytesOf("sesame"), ...calls]), [
        ["ok"],
        ["ok", "pong"],
        ["ok", "a", ""],
        ["error", "unknown call"],
        ["error", "unknown call"],
        ["ok", String(service.pid)],
      ]);
    });
  } finally {
    service.kill();
    await service.status;
    await Deno.remove(directory, { recursive: true });
  }
});
