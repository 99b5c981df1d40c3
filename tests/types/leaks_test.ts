// These tests are passed or failed by the type checker, which names the path of each leak.
import { assertType, type IsExact } from "@std/testing/types";
import config from "../../deno.json" with { type: "json" };
import type { Leaks } from "./leaks.ts";

interface Subpaths {
  ".": typeof import("../../mod.ts");
  "./http": typeof import("../../src/http/mod.ts");
  "./uri": typeof import("../../src/uri/mod.ts");
  "./json": typeof import("../../src/json/mod.ts");
  "./msgpack": typeof import("../../src/msgpack/mod.ts");
  "./headers": typeof import("../../src/headers/mod.ts");
  "./multipart": typeof import("../../src/multipart/mod.ts");
  "./events": typeof import("../../src/events/mod.ts");
  "./gateway": typeof import("../../src/gateway/mod.ts");
  "./server": typeof import("../../src/server/mod.ts");
  "./client": typeof import("../../src/client/mod.ts");
  "./cli": typeof import("../../src/cli/main.ts");
}

Deno.test("no subpath leaks any", () => {
  const { exports } = config;
  assertType<IsExact<keyof Subpaths, keyof typeof exports>>(true);
  type Leak = { [Path in keyof Subpaths]: Leaks<Subpaths[Path]> }[keyof Subpaths];
  void ((leak: Leak): never => leak);
});

Deno.test("a leak is found wherever it hides", () => {
  type Any = ReturnType<typeof JSON.parse>;
  assertType<IsExact<Leaks<{ a?: Promise<Map<string, Any[]>> }>, "a.any">>(true);
  assertType<IsExact<Leaks<() => AsyncIterableIterator<string>>, "().next.any">>(true);
  assertType<IsExact<Leaks<{ (a: 1): Any; (a: 2): 2 }>, "().any">>(true);
  assertType<IsExact<Leaks<IterableIterator<string>>, "next.any">>(true);
  assertType<IsExact<Leaks<new () => { body: ReadableStream | null }>, "new.body.any">>(true);
  assertType<IsExact<Leaks<(options?: { on(error: Any): void }) => void>, "().on.().any">>(true);
  assertType<IsExact<Leaks<(source: Iterable<string>) => Generator<unknown, void>>, never>>(true);
});
