/** Writes the responses of one connection. */
import { checkBytes, NO_BYTES } from "../core/bytes.ts";
import { type ChunkReader, chunkReader } from "../core/source.ts";
import { STRICT } from "../http/writing/dialect.ts";
import { Encoder } from "../http/writing/encoder.ts";
import type { ResponseHeadInit } from "../http/writing/heads.ts";
import { Fields } from "../http/fields.ts";
import { isInterim } from "../http/parsing/framing.ts";
import { dateLine, withUpgradeOption } from "./reply.ts";
import { goneError } from "../sockets/runtime.ts";
import { encodeText, isStreamed } from "../sockets/outgoing.ts";
import { PIECE_SIZE, type Socket } from "../sockets/socket.ts";
import type { Reply } from "./types.ts";

export class Responder {
  /** Whether the final head has been written. */
  hasBegun = false;
  /** Whether the client awaits a 100 Continue that has not been sent. */
  owesContinue = false;
  trailers: Fields | undefined = undefined;

  readonly #socket: Socket;
  readonly #lingerSweeps: number;
  readonly #encoder = new Encoder(STRICT);
  #method = "GET";
  #version = "1.1";
  /** Set while a streamed body is being waited for. */
  #interrupt: ((piece: null) => void) | null = null;

  constructor(socket: Socket, lingerSweeps: number) {
    this.#socket = socket;
    this.#lingerSweeps = lingerSweeps;
  }

  /** Whether the latest response lets another request follow. */
  get keepAlive(): boolean {
    return this.#encoder.keepAlive && !this.#socket.isDiverted;
  }

  /** Gets ready to answer a request, or input that never became one. */
  reset(method: string = "GET", version: string = "1.1"): void {
    this.#method = method;
    this.#version = version;
    this.hasBegun = this.owesContinue = false;
    this.trailers = undefined;
  }

  inform(head: ResponseHeadInit): Promise<void> {
    if (!isInterim(head.status)) throw new RangeError("inform() takes a 1xx status, except 101");
    this.#encoder.responseHead(this.#socket.out, head, { version: this.#version });
    if (head.status === 100) this.owesContinue = false;
    return this.#socket.flush() ?? Promise.resolve();
  }

  /** Sends 100 Continue, if it is owed and can still be sent. */
  sendContinue(): void {
    if (this.owesContinue && !this.hasBegun) this.inform({ status: 100 });
  }

  /** Sends the head after which the connection is no longer HTTP, unless the handler will. */
  leave(head: ResponseHeadInit | undefined): void {
    if (head !== undefined) this.#lastHead(head);
    this.hasBegun = true;
    this.#socket.flush();
  }

  /** Throws, with nothing sent, if the reply is unfit. Rejects if its body fails later. */
  send(reply: Reply, keepAlive: boolean): Promise<void> | undefined {
    const { body } = reply;
    if (isStreamed(body)) return this.#stream(reply, chunkReader(body as never), keepAlive);
    const bytes = typeof body === "string" ? encodeText(body) : body as Uint8Array ?? NO_BYTES;
    // Without a body, an answer to HEAD does not say how long the answer to GET is.
    const isUnknown = this.#method === "HEAD" && (body ?? null) === null;
    const length = isUnknown || this.trailers !== undefined ? undefined : bytes.length;
    if (bytes.length > PIECE_SIZE) {
      return this.#stream(reply, chunkReader(bytes), keepAlive, length);
    }

    const { out } = this.#socket, encoder = this.#encoder;
    const start = out.length;
    try {
      this.#finalHead(reply, length, keepAlive);
      encoder.data(out, bytes);
      encoder.end(out, this.trailers);
    } catch (error) {
      out.length = start;
      encoder.abandon();
      throw error;
    }
    this.hasBegun = true;
    return this.#socket.flush();
  }

  /** A peer that has ended may have left or may be listening: a body that stalls is given up. */
  noteLoss(): void {
    if (this.#interrupt === null) return;
    if (this.#socket.isClosed) this.#interrupt(null);
    else this.#socket.sendDeadline = this.#lingerSweeps;
  }

  #lastHead(head: ResponseHeadInit): void {
    const { status } = head;
    if (this.#method === "CONNECT" ? !(status >= 200 && status < 300) : status !== 101) {
      throw new RangeError("takeOver() takes a 2xx status for CONNECT, and 101 otherwise");
    }
    const fields = new Fields(head.fields);
    // RFC 9110 §7.8
    if (status === 101 && !fields.has("upgrade")) throw new TypeError("A 101 needs Upgrade");
    this.#head({ ...head, fields }, undefined, false);
  }

  #finalHead(reply: Reply, length: number | undefined, keepAlive: boolean): void {
    const { status } = reply;
    if (status < 200) throw new RangeError("A 1xx status needs inform() or takeOver()");
    if (status < 300 && this.#method === "CONNECT") {
      throw new RangeError("A 2xx answer to CONNECT needs takeOver()");
    }
    this.#head(reply, length, keepAlive);
  }

  #head(head: ResponseHeadInit, length: number | undefined, keepAlive: boolean): void {
    const { status, reason, version } = head;
    let fields = head.fields instanceof Fields ? head.fields : new Fields(head.fields);
    if (fields.has("upgrade")) fields = withUpgradeOption(fields);
    const date = fields.has("date") ? undefined : dateLine();
    const options = { length, keepAlive, method: this.#method, version: this.#version };
    this.#encoder.responseHead(
      this.#socket.out,
      { status, reason, version, fields },
      options,
      date,
    );
  }

  #stream(reply: Reply, source: ChunkReader, keepAlive: boolean, length?: number): Promise<void> {
    try {
      this.#finalHead(reply, length, keepAlive);
    } catch (error) {
      cancel(source, error);
      throw error;
    }
    this.hasBegun = true;
    return this.#pump(source);
  }

  async #pump(source: ChunkReader): Promise<void> {
    const socket = this.#socket, encoder = this.#encoder;
    try {
      await socket.flush();
      for (let piece; encoder.sendsBody && (piece = await this.#next(source)) !== null;) {
        checkBytes("A piece of a body", piece);
        for (let at = 0; at < piece.length && !socket.isClosed; at += PIECE_SIZE) {
          encoder.data(socket.out, piece.subarray(at, at + PIECE_SIZE));
          await socket.flush();
        }
      }
      if (socket.isClosed) return cancel(source, goneError());
      if (!encoder.sendsBody) cancel(source);
      encoder.end(socket.out, this.trailers);
      await socket.flush();
    } catch (error) {
      cancel(source, error);
      throw error;
    }
  }

  /** The next piece; `null` at the end, and as soon as the socket closes. */
  async #next(source: ChunkReader): Promise<Uint8Array | null> {
    if (this.#socket.isClosed) return null;
    try {
      return await new Promise((resolve, reject) => {
        this.#interrupt = resolve;
        if (this.#socket.hasEnded) this.noteLoss();
        source.read().then(resolve, reject);
      });
    } finally {
      this.#interrupt = null;
      this.#socket.sendDeadline = 0;
    }
  }
}

/** Not awaited: a generator that is stuck cannot be stopped, and must not hold the connection. */
function cancel(source: ChunkReader, reason?: unknown): void {
  source.cancel(reason).catch(() => {});
}
