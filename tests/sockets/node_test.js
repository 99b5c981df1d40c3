import { assertEquals } from "@std/assert";
import { Duplex } from "node:stream";
import { ResponseParser } from "../../src/http/mod.ts";
import { openSocket } from "../../src/sockets/connection.ts";

Deno.test("reading goes on past a failed write, whichever way a Duplex writes", async () => {
  const failure = new Error("Reset");
  for (const method of ["write", "writev"]) {
    const duplex = new Duplex({ read() {}, [method]: (...args) => args.at(-1)(failure) });
    const socket = openSocket(duplex, new ResponseParser(), 0);
    socket.readPastFailedWrite();
    socket.out.text("a");
    await socket.flush();
    assertEquals([socket.failure, socket.isDoneSending, socket.isClosed], [failure, true, false]);
    duplex.push(Uint8Array.of(0x48));
    await socket.wait();
    assertEquals(socket.received, 1);
  }
});
