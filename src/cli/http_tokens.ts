/** The three ways in which `weir http` prints what it reads. */
import { escapeText } from "../core/error.ts";
import { decodeLatin1 } from "../core/latin1.ts";
import { type HttpToken, RequestParser, type ResponseParser } from "../http/mod.ts";
import { type Output, PREVIEW_BYTES, safeJson, tokenLine } from "./output.ts";

export type Parser = RequestParser | ResponseParser;

export interface Printer {
  token(token: HttpToken, parser: Parser): void;
  /** A piece of a body that was decoded. */
  data(offset: number, bytes: Uint8Array): void;
  /** Bytes after a response that left HTTP. */
  tunnel(offset: number, bytes: Uint8Array): void;
}

const HEAD_FLAGS = ["chunked", "keepAlive", "upgrade", "expectsContinue", "interim"] as const;

const text = (bytes: Uint8Array): string => decodeLatin1(bytes, 0, bytes.length);

export function textPrinter(output: Output): Printer {
  const bytesAs = (token: string): Printer["data"] => (offset, bytes) =>
    output.line(tokenLine(offset, token, escapeText(preview(bytes))));
  return {
    token: (token, parser) =>
      output.line(tokenLine(parser.offset, token, escapeText(summary(token, parser)))),
    data: bytesAs("data"),
    tunnel: bytesAs("tunnel"),
  };
}

function summary(token: HttpToken, parser: Parser): string {
  switch (token) {
    case "start-line": {
      const protocol = [parser.protocol, parser.version].filter(Boolean).join("/");
      return parser instanceof RequestParser
        ? `${parser.method()} ${parser.target()} ${protocol}`
        : `${protocol} ${String(parser.status).padStart(3, "0")} ${parser.reason()}`;
    }
    case "field":
    case "trailer":
      return `${parser.name()}: ${parser.value()}`;
    case "head-end": {
      const { contentLength } = parser;
      const length = contentLength === undefined ? [] : [`contentLength=${contentLength}`];
      return [...length, ...HEAD_FLAGS.filter((flag) => parser[flag])].join(" ");
    }
    case "chunk": {
      const extensions = parser.chunkExtensions().map(([n, v]) =>
        v === undefined ? n : `${n}=${v}`
      );
      return [`size=${parser.chunkSize}`, ...extensions].join("; ");
    }
    case "data":
      return preview(parser.data());
    case "message-end":
      return "";
  }
}

function preview(bytes: Uint8Array): string {
  const more = bytes.length > PREVIEW_BYTES ? "..." : "";
  const size = bytes.length === 1 ? "1 byte" : `${bytes.length} bytes`;
  return `${size} "${text(bytes.subarray(0, PREVIEW_BYTES))}"${more}`;
}

export function jsonPrinter(output: Output): Printer {
  const bytesAs = (token: string): Printer["data"] => (offset, bytes) =>
    output.line(safeJson({ offset, token, data: text(bytes) }));
  return {
    token: (token, parser) =>
      output.line(safeJson({ offset: parser.offset, token, ...details(token, parser) })),
    data: bytesAs("data"),
    tunnel: bytesAs("tunnel"),
  };
}

function details(token: HttpToken, parser: Parser): Record<string, unknown> {
  switch (token) {
    case "start-line": {
      const { protocol, version } = parser;
      return parser instanceof RequestParser
        ? { method: parser.method(), target: parser.target(), protocol, version }
        : { protocol, version, status: parser.status, reason: parser.reason() };
    }
    case "field":
    case "trailer":
      return { name: parser.name(), value: parser.value() };
    case "head-end":
      return Object.fromEntries(
        (["contentLength", ...HEAD_FLAGS] as const).map((key) => [key, parser[key]]),
      );
    case "chunk":
      return { size: parser.chunkSize, extensions: parser.chunkExtensions() };
    case "data":
      return { data: text(parser.data()) };
    case "message-end":
      return {};
  }
}

export function bodyPrinter(output: Output): Printer {
  let hasWarned = false;
  function write(bytes: Uint8Array): void {
    if (output.isTerminal) output.text(text(bytes).split("\n").map(escapeText).join("\n"));
    else output.write(bytes);
  }
  return {
    token(token, parser): void {
      if (token === "data") write(parser.data());
    },
    data: (_, bytes) => write(bytes),
    tunnel(offset): void {
      if (!hasWarned) output.warn(`from offset ${offset} on, the input is no longer HTTP`);
      hasWarned = true;
    },
  };
}
