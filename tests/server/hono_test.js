import { assertEquals } from "@std/assert";
import { Hono } from "npm:hono@5.0.3";
import { streamText } from "npm:hono@5.0.3/streaming";
import { start, test } from "./support.js";

test("a Hono app answers as it does on Deno.serve", async () => {
  const app = new Hono()
    .use(async (c, next) => {
      await next();
      c.header("X-From", c.env.remoteAddr.hostname);
    })
    .get("/users/:id", (c) => c.json([c.req.param("id"), c.req.query("q"), c.req.header("x-a")]))
    .post("/json", async (c) => c.json(await c.req.json(), 201))
    .post("/form", async (c) => c.text(await (await c.req.parseBody()).file.text()))
    .get(
      "/stream",
      (c) => streamText(c, (stream) => stream.write("a").then(() => stream.write("b"))),
    )
    .get("/away", (c) => c.redirect("/users/1"))
    .get("/old/*", (c) => c.text(new Request("http://h/new", c.req.raw).headers.get("accept")));
  const form = new FormData();
  form.set("file", new File(["content"], "a.txt"));
  const calls = [
    ["/users/caf%C3%A9?q=1", { headers: { "X-A": "b" } }],
    ["/users/1", { method: "HEAD" }],
    ["/json", { method: "POST", body: '{"a":1}' }],
    ["/form", { method: "POST", body: form }],
    ["/stream"],
    ["/away", { redirect: "manual" }],
    ["/old/page"],
    ["/missing"],
  ];
  await using ours = start(app.fetch);
  await using builtIn = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, app.fetch);
  for (const [path, init] of calls) {
    const [actual, expected] = await Promise.all([ours, builtIn].map(async ({ addr }) => {
      const response = await fetch(`http://127.0.0.1:${addr.port}${path}`, init);
      const headers = ["content-type", "location", "x-from"].map((n) => response.headers.get(n));
      return [response.status, headers, await response.text()];
    }));
    assertEquals(actual, expected, path);
  }
});
