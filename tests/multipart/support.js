import { concat } from "../../src/core/bytes.ts";
import { MultipartParser, readMultipart } from "../../src/multipart/mod.ts";
import { textOf, traceEveryCut } from "../support/cuts.js";

export const contentType = "multipart/form-data; boundary=b";

/** What `trace` records of a token. */
export function read(token, parser) {
  if (token === "field") return `${parser.name()}=${parser.value()}`;
  return token === "data" ? textOf(parser.data()) : null;
}

export const traceOf = (text, options) =>
  traceEveryCut(() => new MultipartParser({ boundary: "b", ...options }), text, read);

/** The fields and data of each part, or the error's code and offset. */
export function outcome(text, options) {
  const { tokens, error } = traceOf(text, options);
  if (error) return `${error.code} at ${error.offset}`;
  const parts = [];
  for (const [, token, record] of tokens) {
    if (token === "part") parts.push([]);
    else if (record !== null) parts.at(-1).push(record);
  }
  return parts;
}

/** A body with the boundary `b`. Each part is its head, a blank line and its data. */
export const bodyOf = (...parts) =>
  `${parts.map((part) => `--b\r\n${part}\r\n`).join("")}--b--\r\n`;

export const formPart = (name, data) =>
  `Content-Disposition: form-data; name="${name}"\r\n\r\n${data}`;

export const drain = async (stream) => textOf(concat(await Array.fromAsync(stream)));

/** Each part as `[name, filename, data]`, with the data as Latin-1. */
export async function partsOf(source, options = { contentType }) {
  const parts = [];
  for await (const { name, filename, body } of readMultipart(source, options)) {
    parts.push([name, filename, await drain(body)]);
  }
  return parts;
}

export const chromiumFlags = (profile) => [
  ...["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"],
  ...["--disable-background-networking", "--disable-component-update"],
  // Chromium will not start as root with its sandbox.
  ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
  `--user-data-dir=${profile}`,
];
