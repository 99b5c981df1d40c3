/**
 * Chooses each outgoing message's framing and holds its body to it (RFC 9112 §6). It appends to a
 * `SendBuffer` of the caller's, so a server can gather heads and bodies for one write and allocate
 * nothing. A call that throws has appended nothing, and can be made again with other arguments.
 *
 * Each call reads all of its arguments before it appends: a getter among them might use another
 * writer, and writers share their buffer.
 */
import { encodeLatin1 } from "../../core/latin1.ts";
import { checkCount } from "../../core/options.ts";
import type { FieldsInit } from "../fields.ts";
import { BARE_METHODS } from "../method.ts";
import { expectsContinue, factsOfProtocol, factsOfStatus, keepsAlive } from "../parsing/framing.ts";
import { cameUnframed } from "../unframed.ts";
import type { Dialect } from "./dialect.ts";
import type {
  HttpWriteOptions,
  RequestHeadInit,
  ResponseHeadInit,
  ResponseWriteOptions,
} from "./heads.ts";
import type { Alphabet, SendBuffer } from "./send_buffer.ts";
import { Fact } from "../parsing/state.ts";
import { type Draft, rawFields, writeFields, writeRequestLine, writeStatusLine } from "./lines.ts";

/** What becomes of the bytes of a body. */
const enum Body {
  /** There is no message under way. */
  Idle,
  /** As `Refused`, but `end()` is optional. */
  Interim,
  Refused,
  /** The answer to HEAD. */
  Dropped,
  Sized,
  Chunked,
  UntilClose,
}

const CONTENT_LENGTH = /* @__PURE__ */ encodeLatin1("Content-Length: ");

export class Encoder implements Draft {
  facts = 0;
  length = -0;
  isFramed = true;
  /** Whether the connection may carry another message after the latest one. */
  keepAlive = true;
  #body = Body.Idle;
  #remaining = -0;
  readonly #dialect: Dialect;

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
  }

  /** Whether the current message sends what `data()` is given. If not, a body need not be read. */
  get sendsBody(): boolean {
    return this.#body >= Body.Sized;
  }

  /** Whether the peer needs no more bytes to have the whole message. */
  get isWhole(): boolean {
    return this.#body === Body.Idle || this.#body === Body.Sized && this.#remaining === 0;
  }

  /** Whether the latest request awaits 100 Continue. */
  get expectsContinue(): boolean {
    return expectsContinue(this.facts);
  }

  requestHead(out: SendBuffer, head: RequestHeadInit, options: HttpWriteOptions): void {
    const { method, target, version = "1.1", fields } = head;
    const { length, keepAlive } = options;
    const dialect = this.#dialect, raw = dialect.fieldsOf(fields);
    const protocol = dialect.nameOf(head.protocol, version);
    const ownFacts = factsOfName(protocol, version);
    const hasNoBody = !length && BARE_METHODS.includes(method) ||
      length === undefined && (!(ownFacts & Fact.modern) || cameUnframed(head));
    const start = this.#begin(out, length, ownFacts, true);
    try {
      writeRequestLine(out, method, target, dialect.target, protocol);
      writeFields(out, raw, dialect.value, this);
      const isBare = hasNoBody && !(this.facts & (Fact.hasLength | Fact.hasCoding));
      const body = isBare ? Body.Refused : this.#frame(out, length);
      if (body === Body.UntilClose) throw new TypeError("A request's codings must end in chunked");
      this.#settleConnection(out, keepAlive, ownFacts);
      this.#finishHead(out, body);
    } catch (error) {
      out.length = start;
      throw error;
    }
  }

  /** `ownLines` follow the head's fields unchecked, so they must say nothing of framing. */
  responseHead(
    out: SendBuffer,
    head: ResponseHeadInit,
    options: ResponseWriteOptions,
    ownLines?: Uint8Array,
  ): void {
    const { status, reason, version = "1.1" } = head;
    const { length, keepAlive, method, version: peer = "1.1" } = options;
    const dialect = this.#dialect, raw = dialect.fieldsOf(head.fields);
    const protocol = dialect.nameOf(head.protocol, version);
    const ownFacts = factsOfName(protocol, version);
    const isOldPeer = (peer === "1.0" || peer === "0.9") && !(ownFacts & Fact.rtsp);
    // A 205 has no content (RFC 9110 §15.3.6), but a reader learns that only from its framing.
    const facts = factsOfStatus(status, method) | (status === 205 ? Fact.bodiless : 0) |
      (isOldPeer ? 0 : ownFacts);
    const staysHttp = !(facts & (Fact.interim | Fact.leavesHttp));
    const start = this.#begin(out, length, facts, staysHttp && status !== 204 && status !== 205);
    try {
      if (status === 101 && isOldPeer) throw new TypeError("An HTTP/1.0 peer cannot be sent a 101");
      writeStatusLine(out, protocol, status, reason);
      writeFields(out, raw, dialect.value, this);
      if (ownLines !== undefined) out.append(ownLines);
      const body = facts & Fact.bodiless
        ? this.#frameNothing(out, length, status, method)
        : this.#frame(out, length);
      const wish = body === Body.UntilClose || peer === "0.9" ? false : keepAlive;
      if (staysHttp) this.#settleConnection(out, wish, ownFacts);
      else this.keepAlive = body === Body.Interim;
      this.#finishHead(out, body);
      // HTTP/1.0 has no interim responses (RFC 9110 §15.2), and HTTP/0.9 no heads at all.
      if (isOldPeer && (body === Body.Interim || peer === "0.9")) out.length = start;
    } catch (error) {
      out.length = start;
      throw error;
    }
  }

  /** Appends a piece of the body, with its framing. */
  data(out: SendBuffer, bytes: Uint8Array): void {
    if (!this.beginData(out, bytes.length)) return;
    out.append(bytes);
    this.endData(out);
  }

  /**
   * For a piece that is too large to copy: appends what goes before it, and returns whether it is
   * to be sent. If so, the caller sends `out`, then the piece, and calls `endData()`.
   */
  beginData(out: SendBuffer, count: number): boolean {
    const body = this.#body;
    if (body === Body.Idle) throw new TypeError("data() needs a message; call head() first");
    if (count === 0 || body === Body.Dropped) return false;
    if (body === Body.Sized) {
      if (count > this.#remaining) {
        throw new RangeError(`The body is longer than its length of ${this.length} bytes`);
      }
      this.#remaining -= count;
    } else if (body === Body.Chunked) {
      out.text(count.toString(16));
      out.endLine();
    } else if (body !== Body.UntilClose) {
      throw new TypeError(whyNoBody(this.facts));
    }
    return true;
  }

  endData(out: SendBuffer): void {
    if (this.#body === Body.Chunked) out.endLine();
  }

  end(out: SendBuffer, trailers?: FieldsInit): void {
    const raw = rawFields(trailers), body = this.#body;
    if (body === Body.Idle) throw new TypeError("end() needs a message; call head() first");
    if (body === Body.Chunked) {
      writeLastChunk(out, raw, this.#dialect.value);
    } else if (body === Body.Sized && this.#remaining > 0) {
      const sent = this.length - this.#remaining;
      throw new RangeError(`The body ends after ${sent} of its ${this.length} bytes`);
    } else if (raw.length > 0 && body !== Body.Dropped && this.facts & Fact.modern) {
      throw new TypeError(`Trailers need a chunked body. ${whyNotChunked(body, this.facts)}`);
    }
    this.#body = Body.Idle;
  }

  /** Gives up the current message, for a caller that has sent none of it. */
  abandon(): void {
    this.#body = Body.Idle;
  }

  #begin(out: SendBuffer, length: number | undefined, facts: number, isFramed: boolean): number {
    if (this.#body > Body.Interim) throw new TypeError("Call end() before the next head()");
    if (length !== undefined) checkCount("length", length, Number.MAX_SAFE_INTEGER);
    this.facts = facts;
    this.isFramed = isFramed;
    return out.length;
  }

  /** Keeps to the caller's framing field, or adds one. */
  #frame(out: SendBuffer, length: number | undefined): Body {
    const { facts } = this;
    checkOneFraming(facts);
    if (facts & Fact.hasCoding) return facts & Fact.endsInChunked ? Body.Chunked : Body.UntilClose;
    if (facts & Fact.hasLength) {
      if (length === undefined || length === this.length) return Body.Sized;
      throw new RangeError(`Content-Length is ${this.length}, but the body has ${length} bytes`);
    }
    if (length !== undefined) {
      writeLength(out, this.length = length);
      return Body.Sized;
    }
    if (facts & Fact.rtsp) return Body.Refused;
    if (!(facts & Fact.modern)) return Body.UntilClose;
    out.text("Transfer-Encoding: chunked\r\n");
    return Body.Chunked;
  }

  /** After HEAD and in a 304, framing fields describe a body that is not sent. */
  #frameNothing(
    out: SendBuffer,
    length: number | undefined,
    status: number,
    method?: string,
  ): Body {
    const { facts } = this;
    checkOneFraming(facts);
    if (method === "HEAD" && this.isFramed && status !== 304) {
      const isDescribed = (facts & (Fact.hasLength | Fact.hasCoding)) !== 0;
      if (length !== undefined && !isDescribed) writeLength(out, length);
      return Body.Dropped;
    }
    if (length) throw new TypeError(`This ${status} response cannot have a body`);
    if (status === 205 && !(facts & Fact.leavesHttp)) writeLength(out, 0);
    return facts & Fact.interim ? Body.Interim : Body.Refused;
  }

  /** Decides whether the connection stays open, and says so if the peer would think otherwise. */
  #settleConnection(out: SendBuffer, wish: boolean | undefined, ownFacts: number): void {
    const { facts } = this;
    const keepAlive = this.keepAlive = !(facts & Fact.mustClose) && (wish ?? keepsAlive(facts));
    if (keepAlive) {
      if (!keepsAlive(facts)) out.text("Connection: keep-alive\r\n");
    } else if (keepsAlive(facts | ownFacts)) {
      out.text("Connection: close\r\n");
    }
  }

  #finishHead(out: SendBuffer, body: Body): void {
    out.endLine();
    this.#body = body;
    this.#remaining = this.length;
  }
}

/** `name` is what stands in the start line, such as `HTTP/1.1`. */
function factsOfName(name: string, version: string): number {
  if (name === "HTTP/1.1") return Fact.modern;
  return (version >= "1.1" ? Fact.modern : 0) | factsOfProtocol(name.split("/")[0]);
}

const BARE_REQUEST = "This request has no body, by its method or because it was parsed without one";
const CHUNKED_FIELD = 'the field "Transfer-Encoding: chunked"';

function whyNoBody(facts: number): string {
  if (facts & Fact.bodiless) return "A response with this status cannot have a body";
  if (facts & Fact.rtsp) return "This RTSP message has no body; give head() its length";
  if (!(facts & Fact.modern)) return "This HTTP/1.0 request has no body; give head() its length";
  return `${BARE_REQUEST}; give head() its length, or ${CHUNKED_FIELD}`;
}

function whyNotChunked(body: Body, facts: number): string {
  if (body === Body.Sized) return "Give head() neither a length nor a Content-Length";
  if (body === Body.UntilClose) return "End the Transfer-Encoding with chunked";
  if (facts & (Fact.bodiless | Fact.rtsp)) return "This message can have none";
  return `${BARE_REQUEST}; give head() ${CHUNKED_FIELD}`;
}

function checkOneFraming(facts: number): void {
  if (facts & Fact.hasCoding && facts & Fact.hasLength) {
    throw new TypeError("A message cannot have both Content-Length and Transfer-Encoding");
  }
}

function writeLength(out: SendBuffer, length: number): void {
  out.append(CONTENT_LENGTH);
  out.text(`${length}`);
  out.endLine();
}

function writeLastChunk(out: SendBuffer, trailers: readonly string[], alphabet: Alphabet): void {
  const start = out.length;
  try {
    out.text("0\r\n");
    writeFields(out, trailers, alphabet, null);
    out.endLine();
  } catch (error) {
    out.length = start;
    throw error;
  }
}
