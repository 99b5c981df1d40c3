/** Writes the responses to one request: any interim ones, and then the final one. */
import { NO_BYTES } from "../core/bytes.ts";
import { chunkReader } from "../core/source.ts";
import { Fields } from "../http/fields.ts";
import { isInterim } from "../http/parsing/framing.ts";
import type { Encoder } from "../http/writing/encoder.ts";
import type { ResponseHeadInit } from "../http/writing/heads.ts";
import { discardBody, encodeText, isStreamed, sendBody } from "../sockets/outgoing.ts";
import { PIECE_SIZE, type Socket } from "../sockets/socket.ts";
import { openTunnel } from "../sockets/tunnel.ts";
import { refusal } from "./errors.ts";
import { preview } from "./preview.ts";
import { checkReply, copyOf, dateLine, withUpgradeOption } from "./reply.ts";
import type { RequestBody } from "./request_body.ts";
import type { ExchangeState } from "./states.ts";
import type { Reply, Tunnel } from "./types.ts";

/** A promise only if sending takes time. It rejects if the reply's body fails. */
type Sending = Promise<unknown> | undefined;

/** Asked as late as can be, since the server may begin to stop while a reply waits. */
interface Policy {
  readonly keepsAlive: boolean;
}

export class Responder {
  readonly state: ExchangeState;
  trailers: Fields | undefined = undefined;

  readonly #socket: Socket;
  readonly #encoder: Encoder;
  readonly #method: string;
  readonly #version: string;
  /** Settles when a tunnel that outlives its handler is over. */
  #keptTunnel: Promise<void> | null = null;
  #endKeptTunnel: (() => void) | null = null;

  /** `method` and `version` are the request's. */
  constructor(
    socket: Socket,
    encoder: Encoder,
    state: ExchangeState,
    method: string,
    version: string,
  ) {
    this.#socket = socket;
    this.#encoder = encoder;
    this.state = state;
    this.#method = method;
    this.#version = version;
  }

  /** Whether the response that was sent lets another request follow. */
  get keepAlive(): boolean {
    return this.#encoder.keepAlive && !this.#socket.isDiverted;
  }

  inform(head: ResponseHeadInit): Promise<void> {
    if (!isInterim(head.status)) throw new RangeError("inform() takes a 1xx status, except 101");
    this.#encoder.responseHead(this.#socket.out, head, { version: this.#version });
    if (head.status === 100) this.state.owesContinue = false;
    return this.#socket.flush() ?? Promise.resolve();
  }

  /** Sends 100 Continue, if it is owed and can still be sent. */
  sendContinue(): void {
    if (this.state.owesContinue && this.state.response === "pending") this.inform({ status: 100 });
  }

  /** Only a write shows that a client has left, and every response begins with the same bytes. */
  probe(): void {
    if (this.state.response !== "pending" || this.#version === "0.9") return;
    this.#socket.sendEarly("HTTP/1.");
  }

  /** Leaves HTTP, after sending `head` unless the handler will write its own. */
  takeOver(head: ResponseHeadInit | undefined, keepOpen: boolean): Tunnel {
    // RFC 9110 §7.8
    this.sendContinue();
    if (head !== undefined) this.#lastHead(head);
    this.state.moveResponse(keepOpen ? "keepOpen" : "takeOver");
    this.#socket.flush();
    if (keepOpen) this.#keptTunnel = new Promise((resolve) => this.#endKeptTunnel = resolve);
    return openTunnel(this.#socket, () => this.endTunnel());
  }

  /** Says that any tunnel can carry no more. */
  endTunnel(): void {
    this.#endKeptTunnel?.();
  }

  /**
   * Sends what a handler has returned, as far as the request's `body` allows. Throws or rejects, with
   * nothing sent, if the reply is unfit. The body of a reply that is not sent is cancelled.
   */
  answer(given: Reply | void, body: RequestBody | null, policy: Policy): Sending {
    try {
      if (this.#isReplaced(body)) return this.#replace(given, body);
      const reply = checkReply(given);
      if (body === null || !isStreamed(reply.body) || !body.isAtStake) {
        return this.#sendAfter(body, reply, policy);
      }
      return this.#sendPreviewed(body, copyOf(reply), policy);
    } catch (error) {
      discardBody((given as Reply | undefined)?.body, error);
      throw error;
    }
  }

  /** Throws, with nothing sent and its body untouched, if the reply is unfit. */
  send(reply: Reply, keepAlive: boolean): Sending {
    const socket = this.#socket, { out } = socket, encoder = this.#encoder;
    const body = typeof reply.body === "string" ? encodeText(reply.body) : reply.body ?? NO_BYTES;
    const size = isStreamed(body) ? undefined : (body as Uint8Array).length;
    // Without a body, an answer to HEAD does not say how long the answer to GET is.
    const isUnknown = this.#method === "HEAD" && (reply.body ?? null) === null;
    const start = out.length;
    let source;
    try {
      this.#finalHead(reply, isUnknown || this.trailers ? undefined : size, keepAlive);
      if (size === undefined || size > PIECE_SIZE) source = chunkReader(body);
      else {
        encoder.data(out, body as Uint8Array);
        encoder.end(out, this.trailers);
      }
    } catch (error) {
      out.length = start;
      encoder.abandon();
      throw error;
    }
    this.state.moveResponse("begin");
    if (source === undefined) return socket.flush();
    socket.watch();
    return sendBody(socket, encoder, source, () => this.trailers);
  }

  #isReplaced(body: RequestBody | null): boolean {
    return this.state.response !== "pending" || this.#socket.isClosed || Boolean(body?.failure);
  }

  #replace(reply: Reply | void, body: RequestBody | null): Sending {
    discardBody((reply as Reply | undefined)?.body);
    if (this.#socket.isClosed) return undefined;
    if (this.state.response !== "pending") return this.#keptTunnel ?? this.#socket.flush();
    // Frameworks turn a bad body into a 500, but the fault is the client's.
    this.trailers = undefined;
    return this.send(refusal(body!.failure), false);
  }

  /** The head has to say whether the connection is kept, which depends on the request's body. */
  #sendAfter(body: RequestBody | null, reply: Reply, policy: Policy): Sending {
    const mayKeepAlive = this.state.clientKeepsAlive && policy.keepsAlive;
    const canFinish = body?.prepareForReply(isStreamed(reply.body), mayKeepAlive) ?? true;
    if (typeof canFinish === "boolean") return this.send(reply, canFinish && mayKeepAlive);
    const kept = copyOf(reply);
    return canFinish.then((can) =>
      this.#orDiscard(kept, () => this.send(kept, can && policy.keepsAlive))
    );
  }

  /** A stream that does not end at once may yet read the request's body. */
  async #sendPreviewed(body: RequestBody, reply: Reply, policy: Policy): Promise<unknown> {
    this.#socket.watch();
    const { pieces, hasEnded } = await preview(reply.body as never, () => body.isAtStake);
    if (!hasEnded) body.want();
    const previewed = { ...reply, body: pieces };
    if (this.#isReplaced(body)) return this.#replace(previewed, body);
    return this.#orDiscard(previewed, () => this.#sendAfter(body, previewed, policy));
  }

  #orDiscard(reply: Reply, send: () => Sending): Sending {
    try {
      return send();
    } catch (error) {
      discardBody(reply.body, error);
      throw error;
    }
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
}
