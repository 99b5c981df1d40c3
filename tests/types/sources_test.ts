// These tests are passed or failed by the type checker.
import { assertType, type IsExact } from "@std/testing/types";
import type { Socket } from "node:net";
import {
  decodeBody,
  Fields,
  type JsonEntry,
  readJson,
  readJsonEntries,
  readMsgpack,
  readRequests,
  readResponses,
} from "../../mod.ts";
import { readEvents, type ServerSentEvent } from "../../src/events/mod.ts";
import { type MultipartPart, readMultipart } from "../../src/multipart/mod.ts";
import { RewindableBody } from "../../src/server/mod.ts";

type Bytes = Uint8Array<ArrayBuffer>;

/** The type of `(await reader.next()).value`, with no look at `done`. */
type Next<Read extends (...args: never) => AsyncIterator<unknown>> = Awaited<
  ReturnType<ReturnType<Read>["next"]>
>["value"];

const bytesOf = (text: string) => new TextEncoder().encode(text);

Deno.test("a message from next() has its real members, and no others", async () => {
  const { value: request } = await readRequests(bytesOf("GET / HTTP/1.1\r\n\r\n")).next();
  assertType<IsExact<typeof request.method, string>>(true);
  assertType<IsExact<typeof request.body, ReadableStream<Bytes> | null>>(true);
  // @ts-expect-error: a request has no such member.
  request.nonsense?.();
  assertType<IsExact<Next<typeof readResponses>["status"], number>>(true);
});

Deno.test("a field from next() is a pair, with no look at done", () => {
  const name = new Fields({ a: "b" })[Symbol.iterator]().next().value[0];
  assertType<IsExact<typeof name, string>>(true);
  const pairs: IterableIterator<[string, string]> = new Fields()[Symbol.iterator]();
  void new Headers([...pairs, ...new Map(new Fields())]);
});

Deno.test("every other reader says what it gives", () => {
  assertType<IsExact<Next<typeof readJson>, unknown>>(true);
  assertType<IsExact<Next<typeof readJsonEntries>, JsonEntry>>(true);
  assertType<IsExact<Next<typeof readMsgpack>, unknown>>(true);
  assertType<IsExact<Next<typeof readMultipart>, MultipartPart>>(true);
  assertType<IsExact<Next<typeof readEvents>, ServerSentEvent>>(true);
  assertType<IsExact<Next<RewindableBody[typeof Symbol.asyncIterator]>, Bytes>>(true);
  assertType<IsExact<ReturnType<typeof decodeBody>, ReadableStream<Bytes>>>(true);
});

Deno.test("a reader is an ordinary async iterator, whose return() is always there", async () => {
  const values = readJson([]) satisfies AsyncIterableIterator<unknown>;
  await values.return();
  await readRequests([]).return(undefined);
});

Deno.test("every reader takes every kind of source, and preventCancel", () => {
  type Source = ReadableStream<Uint8Array> | Socket | Generator<Bytes> | Bytes | ArrayBuffer;
  const options = { preventCancel: true };
  void ((source: Source | null) => [
    readJson(source, options),
    readJsonEntries(source, options),
    readMsgpack(source, options),
    readRequests(source, options),
    readResponses(source, options),
    readMultipart(source, { contentType: "", preventCancel: true }),
    readEvents(source, options),
    decodeBody({ headers: new Headers(), body: source }, options),
    new RewindableBody(source, options),
  ]);
});

Deno.test("only JSON's sources may give strings", () => {
  void ((text: ReadableStream<string>) => [
    readJson(text),
    readJsonEntries(text),
    // @ts-expect-error: MessagePack is not text.
    readMsgpack(text),
    // @ts-expect-error: nor is HTTP.
    readRequests(text),
  ]);
});
