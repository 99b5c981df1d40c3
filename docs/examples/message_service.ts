/**
 * A service on a Unix socket that speaks Passenger's message channel. It is written for Deno.
 *
 *     SERVICE_PASSWORD=secret deno run -A docs/examples/message_service.ts /run/user/1000/demo.sock
 *
 * A client sends the password as a scalar and gets `["ok"]`. Each array after that is a call,
 * `[name, ...arguments]`, and gets `["ok", ...results]` or `["error", reason]`.
 */
import { createHash, timingSafeEqual } from "node:crypto";
import { ChannelParser, encodeChannelMessage } from "@weir/parsers/gateway";

const LOGIN_MS = 5000;

const CALLS = new Map<string, (...args: string[]) => string[]>([
  ["ping", () => ["pong"]],
  ["echo", (...args) => args],
  ["pid", () => [String(Deno.pid)]],
]);

const [path] = Deno.args;
const password = Deno.env.get("SERVICE_PASSWORD");
if (!path || !password) {
  console.error("Set SERVICE_PASSWORD, and give the path of the socket.");
  Deno.exit(2);
}

// Digests have one length, so the comparison tells nothing about the password's.
const digest = (secret: string | Uint8Array) => createHash("sha256").update(secret).digest();
const wanted = digest(password);

function dispatch([name, ...args]: string[]): string[] {
  const call = CALLS.get(name);
  return call ? ["ok", ...call(...args)] : ["error", "unknown call"];
}

async function converse(connection: Deno.Conn): Promise<void> {
  const parser = new ChannelParser({ limits: { scalar: 1024 } });
  const writer = connection.writable.getWriter();
  const reply = (strings: string[]) => writer.write(encodeChannelMessage(strings));
  const deadline = setTimeout(() => connection.close(), LOGIN_MS);
  try {
    // The one scalar comes first, so no call is reached without the password.
    parser.expect("scalar");
    for await (const chunk of connection.readable) {
      parser.feed(chunk);
      for (let message; (message = parser.nextMessage());) {
        if (Array.isArray(message)) await reply(dispatch(message));
        else if (timingSafeEqual(digest(message), wanted)) {
          clearTimeout(deadline);
          await reply(["ok"]);
        } else return await reply(["error", "wrong password"]);
      }
    }
  } finally {
    clearTimeout(deadline);
  }
}

// Only this user may connect, from the moment that the socket exists.
Deno.umask(0o077);
const listener = Deno.listen({ transport: "unix", path });
Deno.addSignalListener("SIGTERM", () => {
  listener.close();
  Deno.exit();
});
console.log("listening");
for await (const connection of listener) {
  converse(connection).catch((error) => console.error(`dropped a client: ${error.message}`));
}
