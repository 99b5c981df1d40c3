/** The `Request` for an exchange, which builds a real one only for what it cannot answer itself. */
import { decodeReplacing } from "../../../core/utf8.ts";
import { allowsBody } from "../../../http/messages/fetch_parts.ts";
import { emptyStream, type Piece } from "../../../sockets/byte_stream.ts";
import type { LiveExchange } from "../../exchange.ts";
import { bodyOf, portableRequest } from "../request.ts";
import { isDisturbed } from "../runtimes/node.ts";
import { LightHeaders } from "./headers.ts";

const BYTE_ORDER_MARK = 0xfeff;

export class LightRequest {
  readonly #exchange: LiveExchange;
  #url: string | null = null;
  #headers: LightHeaders | null = null;
  #real: Request | null = null;

  constructor(exchange: LiveExchange) {
    this.#exchange = exchange;
  }

  get method(): string {
    return this.#exchange.head.method;
  }

  get url(): string {
    return this.#url ??= this.#exchange.href;
  }

  get headers(): LightHeaders {
    return this.#headers ??= new LightHeaders(this.#exchange.head.fields);
  }

  get signal(): AbortSignal {
    return this.#exchange.signal;
  }

  get body(): ReadableStream<Piece> | null {
    return allowsBody(this.method) ? LightRequest.realOf(this).body : null;
  }

  get bodyUsed(): boolean {
    return allowsBody(this.method) && LightRequest.realOf(this).bodyUsed;
  }

  bytes(): Promise<Piece> {
    return this.#read(ownBytes) ?? LightRequest.realOf(this).bytes();
  }

  arrayBuffer(): Promise<ArrayBuffer> {
    return this.#read(bufferOf) ?? LightRequest.realOf(this).arrayBuffer();
  }

  text(): Promise<string> {
    return this.#read(textOf) ?? LightRequest.realOf(this).text();
  }

  json(): Promise<unknown> {
    return this.#read(jsonOf) ?? LightRequest.realOf(this).json();
  }

  /** `null` if the body has to be read as a stream. */
  #read<Value>(build: (bytes: Uint8Array, isBorrowed: boolean) => Value): Promise<Value> | null {
    if (!allowsBody(this.method)) return null;
    const arrived = this.#exchange.takeArrived();
    if (arrived === null) return this.#exchange.readAll()?.then((all) => build(all, false)) ?? null;
    try {
      return Promise.resolve(build(arrived, true));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  static isLight(value: unknown): value is LightRequest {
    return typeof value === "object" && value !== null && #exchange in value;
  }

  static realOf(request: LightRequest): Request {
    if (request.#real !== null) return request.#real;
    const exchange = request.#exchange, body = bodyOf(exchange);
    const headers = request.#headers ??= new LightHeaders(exchange.head.fields);
    // The constructor refuses a stream that is in use, so another is put in the same state after it.
    const double = body !== null && (body.locked || isDisturbed(body)) ? emptyStream() : null;
    const real = portableRequest(exchange, LightHeaders.listOf(headers), double ?? body);
    const reader = double?.getReader();
    if (reader !== undefined && isDisturbed(body!)) reader.read();
    LightHeaders.follow(headers, real.headers);
    return request.#real = real;
  }
}

function ownBytes(bytes: Uint8Array, isBorrowed: boolean): Piece {
  return isBorrowed ? new Uint8Array(bytes) : bytes as Piece;
}

function bufferOf(bytes: Uint8Array, isBorrowed: boolean): ArrayBuffer {
  return ownBytes(bytes, isBorrowed).buffer;
}

function jsonOf(bytes: Uint8Array): unknown {
  return JSON.parse(textOf(bytes));
}

function textOf(bytes: Uint8Array): string {
  const text = decodeReplacing(bytes, 0, bytes.length);
  return text.length > 0 && text.charCodeAt(0) === BYTE_ORDER_MARK ? text.slice(1) : text;
}
