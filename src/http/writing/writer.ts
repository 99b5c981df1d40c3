/** The public face of the encoder: each call returns its bytes in an array of their own. */
import { checkBytes, copy, emptyBytes } from "../../core/bytes.ts";
import { checkKeys, readFlag } from "../../core/options.ts";
import type { FieldsInit } from "../fields.ts";
import type { HttpOptions } from "../parsing/options.ts";
import { readDialect } from "./dialect.ts";
import { Encoder } from "./encoder.ts";
import type {
  HttpWriteOptions,
  RequestHeadInit,
  ResponseHeadInit,
  ResponseWriteOptions,
} from "./heads.ts";
import { SendBuffer } from "./send_buffer.ts";

/** Empty between calls, so every writer can share it. */
const scratch = /* @__PURE__ */ new SendBuffer();

// Lets the two subclasses reach the encoder without making it part of their type.
let encoderOf: (writer: HttpWriter) => Encoder;

/**
 * What {@linkcode RequestWriter} and {@linkcode ResponseWriter} share. A message is `head()`, any
 * number of `data()`, and `end()`; the next message may follow. Each call returns the bytes to
 * send, which may be none. A call that throws can be made again with other arguments.
 */
export abstract class HttpWriter {
  readonly #encoder: Encoder;

  static {
    encoderOf = (writer) => writer.#encoder;
  }

  /** Use one of the subclasses. */
  protected constructor(kind: "request" | "response", options: Pick<HttpOptions, "lenient"> = {}) {
    checkKeys("options", options, ["lenient"]);
    this.#encoder = new Encoder(readDialect(kind, options.lenient));
  }

  /** A piece of the body with its framing. If it needs none, this is `bytes` itself. */
  data(bytes: Uint8Array): Uint8Array {
    checkBytes("A piece of a body", bytes);
    const { length } = bytes;
    if (!this.#encoder.beginData(scratch, length)) return emptyBytes();
    const before = scratch.length;
    if (before === 0) return bytes;
    // The scratch buffer gets only the framing, so that the piece is copied once.
    this.#encoder.endData(scratch);
    const { bytes: framing, length: framingLength } = scratch;
    scratch.clear();
    const framed = new Uint8Array(framingLength + length);
    copy(framing, 0, before, framed, 0);
    framed.set(bytes, before);
    copy(framing, before, framingLength, framed, before + length);
    return framed;
  }

  /** Ends the message. Throws if the body is shorter than its length. */
  end(trailers?: FieldsInit): Uint8Array<ArrayBuffer> {
    this.#encoder.end(scratch, trailers);
    return scratch.take();
  }

  /** From `head()` on: whether another message may follow. If not, close after `end()`. */
  get keepAlive(): boolean {
    return this.#encoder.keepAlive;
  }
}

/** Writes HTTP/1 requests, one after another. It does no I/O. */
export class RequestWriter extends HttpWriter {
  /** With a parser's `lenient`, it writes the quirks that a head keeps and that leave framing alone. */
  constructor(options?: Pick<HttpOptions, "lenient">) {
    super("request", options);
  }

  /**
   * Begins a request. Without a length or a framing field the body is chunked, except that GET,
   * HEAD, DELETE, CONNECT, OPTIONS, TRACE and HTTP/1.0 requests then have none, and nor does a
   * parsed request that came with no such field.
   */
  head(head: RequestHeadInit, options: HttpWriteOptions = {}): Uint8Array<ArrayBuffer> {
    encoderOf(this).requestHead(scratch, head, readOptions(options, REQUEST_OPTIONS));
    return scratch.take();
  }
}

/** Writes HTTP/1 responses, one after another. It does no I/O. */
export class ResponseWriter extends HttpWriter {
  /** With a parser's `lenient`, it writes the quirks that a head keeps and that leave framing alone. */
  constructor(options?: Pick<HttpOptions, "lenient">) {
    super("response", options);
  }

  /**
   * Begins a response. Without a length or a framing field the body is chunked or, for an HTTP/1.0
   * peer, ends with the connection. An interim response needs no `end()`.
   */
  head(head: ResponseHeadInit, options: ResponseWriteOptions = {}): Uint8Array<ArrayBuffer> {
    encoderOf(this).responseHead(scratch, head, readOptions(options, RESPONSE_OPTIONS));
    return scratch.take();
  }
}

const REQUEST_OPTIONS = ["length", "keepAlive"];
const RESPONSE_OPTIONS = ["length", "keepAlive", "method", "version"];

/** Reads each option once, so that what is checked is what is used. */
function readOptions(options: ResponseWriteOptions, known: string[]): ResponseWriteOptions {
  checkKeys("options", options, known);
  const { length, keepAlive, method, version } = options;
  readFlag("options.keepAlive", keepAlive);
  if (known === RESPONSE_OPTIONS) {
    checkText("options.method", method);
    checkText("options.version", version);
  }
  return { length, keepAlive, method, version };
}

function checkText(what: string, value: unknown): void {
  if (typeof (value ?? "") !== "string") throw new TypeError(`${what} must be a string`);
}
