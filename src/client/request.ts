/** Checks a request, chooses its framing, and encodes as much of it as is at hand. */
import { asBytes, NO_BYTES } from "../core/bytes.ts";
import { chunkReader, type TextSource } from "../core/source.ts";
import { Fields, type FieldsInit } from "../http/fields.ts";
import type { Dialect } from "../http/writing/dialect.ts";
import { Encoder } from "../http/writing/encoder.ts";
import type { RequestHeadInit } from "../http/writing/heads.ts";
import type { SendBuffer } from "../http/writing/send_buffer.ts";
import { type BodyReader, encodeText } from "../sockets/outgoing.ts";
import { PIECE_SIZE } from "../sockets/socket.ts";

/** A request to send. One that `readRequests` or `fromRequest` has given will do. */
export interface ClientRequest extends RequestHeadInit {
  /** Text is sent as UTF-8. Text and bytes get a Content-Length; any other source is streamed. */
  readonly body?: string | TextSource;
  /** Asked for after the body, which is then chunked unless the fields give its length. */
  readonly trailers?: Fields | (() => FieldsInit | undefined | Promise<FieldsInit | undefined>);
}

export interface EncodedRequest {
  readonly method: string;
  readonly offersUpgrade: boolean;
  readonly hasBody: boolean;
  readonly encoder: Encoder;
  /** The body, or `null` if the whole message has been encoded. */
  readonly source: BodyReader | null;
  readonly trailers: ClientRequest["trailers"];
}

/** Appends the head to `out`, and a short body too. Throws if the request is unfit. */
export function encodeRequest(
  out: SendBuffer,
  request: ClientRequest,
  dialect: Dialect,
): EncodedRequest {
  checkRequest(request);
  const { method, target, protocol, version, body = null, trailers } = request;
  let fields = request.fields instanceof Fields ? request.fields : new Fields(request.fields);
  const bytes = body === null ? NO_BYTES : wholeBody(body);
  const length = body !== null && trailers !== undefined ? undefined : bytes?.length;
  if (length === undefined && !fields.has("content-length") && !fields.has("transfer-encoding")) {
    // The encoder would take a GET or a DELETE of no known length to have no body.
    fields = new Fields([...fields, ["Transfer-Encoding", "chunked"]]);
  }

  const encoder = new Encoder(dialect), hasBody = bytes?.length !== 0;
  encoder.requestHead(out, { method, target, protocol, version, fields }, { length });
  if (hasBody && !encoder.sendsBody) {
    throw new TypeError("A streamed body needs a Content-Length, except in HTTP/1.1");
  }
  const isShort = bytes !== undefined && bytes.length <= PIECE_SIZE;
  let source = null;
  if (isShort && trailers === undefined && !(hasBody && encoder.expectsContinue)) {
    encoder.data(out, bytes);
    encoder.end(out);
  } else {
    source = chunkReader(isShort ? new Uint8Array(bytes) : bytes ?? body as TextSource);
  }
  const offersUpgrade = method === "CONNECT" || fields.has("upgrade");
  return { method, offersUpgrade, hasBody, encoder, source, trailers };
}

function wholeBody(body: string | TextSource): Uint8Array | undefined {
  return typeof body === "string" ? encodeText(body) : asBytes(body);
}

function checkRequest(request: ClientRequest): void {
  if (typeof request !== "object" || request === null) {
    throw new TypeError("A request must be an object, such as { method, target, fields }");
  }
  if ("headers" in request) {
    throw new TypeError("A request has fields, not headers; fromRequest() converts a Request");
  }
  const { trailers } = request;
  if (trailers !== undefined && typeof trailers !== "function" && !(trailers instanceof Fields)) {
    throw new TypeError("A request's trailers must be a function that gives them, or a Fields");
  }
}
