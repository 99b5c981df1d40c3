/** HTTP traffic, generated and real. Every message lies in a buffer of its own. */
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { STATUS_CODES } from "node:http";
import { Random } from "../support/random.js";
import { CORPUS } from "./corpus.js";

const MESSAGES = 512;
const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const HEX = "0123456789abcdef";

const host = (r) => `${r.text(3, 9)}.${r.pick(["example", "example.com", "test"])}`;
const path = (r) => `/${r.list(1, 3, () => r.text(2, 9)).join("/")}`;
const query = (r) => `?${r.list(1, 4, () => `${r.text(1, 6)}=${r.text(1, 12, BASE64)}`).join("&")}`;
const cookies = (r, most) => r.list(1, 5, () => `${r.text(2, 9)}=${r.text(8, most, BASE64)}`);
const date = (r) => new Date(r.int(1.6e12, 1.8e12)).toUTCString();
const head = (...lines) => `${lines.filter(Boolean).join("\r\n")}\r\n\r\n`;

function small(r) {
  return head(
    `${r.pick(["GET", "GET", "GET", "HEAD", "DELETE"])} ${path(r)} HTTP/1.1`,
    `Host: ${host(r)}`,
    r.chance(0.8) && `User-Agent: ${r.pick(["curl", "wrk", "Go-http-client"])}/${r.int(1, 9)}.1`,
    r.chance(0.7) && "Accept: */*",
    r.chance(0.3) && "Connection: keep-alive",
  );
}

function browser(r) {
  const version = r.int(100, 156);
  const system = r.pick(["X11; Linux x86_64", "Windows NT 10.0; Win64; x64", "Macintosh"]);
  return head(
    `GET ${path(r)}${r.chance(0.4) ? query(r) : ""} HTTP/1.1`,
    `Host: ${host(r)}`,
    "Connection: keep-alive",
    r.chance(0.6) && `sec-ch-ua: "Chromium";v="${version}", "Not.A/Brand";v="${r.int(8, 99)}"`,
    r.chance(0.6) && "sec-ch-ua-mobile: ?0",
    r.chance(0.3) && "Upgrade-Insecure-Requests: 1",
    `User-Agent: Mozilla/5.0 (${system}) AppleWebKit/537.36 (KHTML, like Gecko) ` +
      `Chrome/${version}.0.0.0 Safari/537.36`,
    `Accept: ${
      r.pick([
        "text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,*/*;q=0.8",
        "image/avif,image/webp,image/apng,image/svg+xml,image/*,*/*;q=0.8",
        "text/css,*/*;q=0.1",
        "*/*",
      ])
    }`,
    `Sec-Fetch-Site: ${r.pick(["none", "same-origin", "cross-site"])}`,
    `Sec-Fetch-Mode: ${r.pick(["navigate", "no-cors", "cors"])}`,
    `Sec-Fetch-Dest: ${r.pick(["document", "image", "style", "empty"])}`,
    r.chance(0.7) && `Referer: https://${host(r)}${path(r)}`,
    `Accept-Encoding: ${r.pick(["gzip, deflate, br", "gzip, deflate, br, zstd"])}`,
    `Accept-Language: ${r.pick(["en-US,en;q=0.9", "de-DE,de;q=0.9,en;q=0.7", "ja"])}`,
    r.chance(0.6) && `Cookie: ${cookies(r, 40).join("; ")}`,
    r.chance(0.2) && `If-None-Match: "${r.text(8, 32, HEX)}"`,
  );
}

function tokenHeavy(r) {
  return head(
    `${r.pick(["GET", "DELETE"])} /api/v${r.int(1, 3)}${path(r)}${query(r)} HTTP/1.1`,
    `Host: ${host(r)}`,
    `Authorization: Bearer ${r.text(36, 60, BASE64)}.${r.text(300, 900, BASE64)}.` +
      r.text(43, 342, BASE64),
    `Cookie: ${cookies(r, 500).join("; ")}`,
    "Accept: application/json",
    `traceparent: 00-${r.text(32, 32, HEX)}-${r.text(16, 16, HEX)}-01`,
    r.chance(0.5) && `X-CSRF-Token: ${r.text(40, 90, BASE64)}`,
    `X-Request-Id: ${r.text(32, 32, HEX)}`,
    `X-Forwarded-For: 192.0.2.${r.int(1, 254)}`,
  );
}

function response(r) {
  const body = r.text(0, 200);
  return head(
    `HTTP/1.1 ${r.pick(["200 OK", "200 OK", "200 OK", "201 Created", "404 Not Found"])}`,
    `Server: ${r.pick(["nginx", "nginx/1.22.1", "Apache", "envoy"])}`,
    `Date: ${date(r)}`,
    `Content-Type: ${r.pick(["text/html; charset=utf-8", "application/json", "image/png"])}`,
    `Content-Length: ${body.length}`,
    r.chance(0.6) && "Connection: keep-alive",
    r.chance(0.5) && `Last-Modified: ${date(r)}`,
    r.chance(0.5) && `ETag: "${r.text(8, 32, HEX)}"`,
    r.chance(0.6) && `Cache-Control: public, max-age=${r.int(0, 86400)}`,
    r.chance(0.3) && `Set-Cookie: ${cookies(r, 60)[0]}; Path=/; HttpOnly; Secure`,
    r.chance(0.4) && "Vary: Accept-Encoding",
  ) + body;
}

function chunked(r) {
  const chunks = r.list(50, 150, () => `40\r\n${r.text(64, 64)}\r\n`);
  return `${head("HTTP/1.1 200 OK", "Transfer-Encoding: chunked")}${chunks.join("")}0\r\n\r\n`;
}

function traffic(kind, make, cut = (_, bytes) => [bytes]) {
  const random = new Random(9112);
  const encode = () => new TextEncoder().encode(make(random));
  const chunks = Array.from({ length: MESSAGES }, () => cut(random, encode())).flat();
  return { kind, chunks, messages: MESSAGES };
}

/**
 * Header sets that browsers exchanged with real sites, written as HTTP/1.1. Their bodies were not
 * captured, so the fields that would announce one are renamed.
 */
function captured(kind) {
  const lines = readFileSync(`${CORPUS}/headers/captured.jsonl`, "utf8").trim().split(
    "\n",
  );
  const chunks = lines.map((line) => JSON.parse(line)).flatMap((pairs) => {
    const { ":method": method, ":path": target, ":status": status, ":authority": host } = Object
      .fromEntries(pairs);
    if ((kind === "request" ? method : status) === undefined) return [];
    const fields = pairs.filter(([name]) => name[0] !== ":" && name !== "connection")
      .map(([name, value]) =>
        `${name.replace(/^(?=content-length|transfer-enc)/, "x-")}: ${value}`
      );
    const first = kind === "request"
      ? [`${method} ${target} HTTP/1.1`, `host: ${host}`]
      : [`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, "content-length: 0"];
    return [new Uint8Array(Buffer.from(head(...first, "connection: keep-alive", ...fields)))];
  });
  return { kind, chunks, messages: chunks.length };
}

const inPieces = (most) => (r, bytes) => r.pieces(bytes, 1, most).map((piece) => piece.slice());

export const TRAFFIC = {
  "small requests": () => traffic("request", small),
  "browser requests": () => traffic("request", browser),
  "token-heavy requests": () => traffic("request", tokenHeavy),
  ...CORPUS && { "real requests": () => captured("request") },
  "responses": () => traffic("response", response),
  ...CORPUS && { "real responses": () => captured("response") },
  "heads in pieces": () => traffic("request", browser, inPieces(400)),
  "heads in tiny pieces": () => traffic("request", browser, inPieces(64)),
  "long fields in pieces": () => traffic("request", tokenHeavy, inPieces(400)),
  "64-byte chunks": () => traffic("response", chunked),
};
