/** Sends one request, and moves `state.request`. */
import { isThenable } from "../core/source.ts";
import type { FieldsInit } from "../http/fields.ts";
import type { SendBuffer } from "../http/writing/send_buffer.ts";
import { cancelBody, sendBody } from "../sockets/outgoing.ts";
import { goneError } from "../sockets/runtime.ts";
import type { Socket } from "../sockets/socket.ts";
import type { EncodedRequest } from "./request.ts";
import type { TripState } from "./state.ts";

/** How long a body waits for 100 Continue (RFC 9110 §10.1.1). */
const PATIENCE_MS = 1000;

export interface UploadListener {
  /** The request has been sent, or the socket takes no more of it. */
  onUploadOver(): void;
  /** The caller's body or trailers have failed. */
  onSourceError(error: unknown): void;
}

export class Upload {
  /** Settles when a streamed body has let go of the socket. */
  streaming: Promise<void> | null = null;
  readonly #socket: Socket;
  readonly #state: TripState;
  readonly #request: EncodedRequest;
  readonly #listener: UploadListener;
  #timer: ReturnType<typeof setTimeout> | undefined = undefined;
  #awaitsTrailers = false;

  constructor(socket: Socket, state: TripState, request: EncodedRequest, listener: UploadListener) {
    this.#socket = socket;
    this.#state = state;
    this.#request = request;
    this.#listener = listener;
  }

  /** `encoded` has the head, and the rest unless the request has a `source`. */
  start(encoded: SendBuffer): void {
    const socket = this.#socket, { hasBody, encoder } = this.#request;
    socket.out.append(encoded.bytes, 0, encoded.length);
    if (hasBody) socket.readPastFailedWrite();
    if (!hasBody || !encoder.expectsContinue) return this.sendRest();
    this.#state.request.move("expect");
    this.#timer = setTimeout(() => this.sendRest(), PATIENCE_MS);
    socket.flush();
  }

  /** Sends what has been held back, if anything has. */
  sendRest(): void {
    if (!this.#state.request.move("write")) return;
    this.#clearTimer();
    const { encoder, source } = this.#request;
    if (source === null) {
      this.#socket.flush();
      return this.#end(true);
    }
    this.streaming = sendBody(this.#socket, encoder, source, () => this.#askTrailers()).then(
      (isSent) => this.#end(isSent),
      (error) => void (this.#state.request.move("stop") && this.#listener.onSourceError(error)),
    );
  }

  /**
   * The response is complete. It can overtake the end of a source, or the news of the last write,
   * and neither should keep a request whose bytes have all gone from counting as sent.
   */
  finishIfWhole(): void {
    const { encoder, source } = this.#request;
    if (!encoder.isWhole || this.#awaitsTrailers) return;
    if (this.#state.request.move("finish")) cancelBody(source!);
  }

  stop(): void {
    if (!this.#state.request.move("stop")) return;
    this.#clearTimer();
    // First, or the cancelled source would end the message as if it were whole.
    this.#socket.stopSending();
    if (this.#request.source !== null) cancelBody(this.#request.source, goneError());
  }

  #askTrailers(): FieldsInit | undefined | Promise<FieldsInit | undefined> {
    const { trailers } = this.#request;
    // After `finishIfWhole()`, the next request must not be kept waiting for them.
    if (this.#state.isRequestOver) return undefined;
    const fields = typeof trailers === "function" ? trailers() : trailers;
    if (!isThenable(fields)) return fields;
    this.#awaitsTrailers = true;
    return Promise.resolve(fields).finally(() => this.#awaitsTrailers = false);
  }

  #end(isSent: boolean): void {
    if (this.#state.request.move(isSent ? "finish" : "stop")) this.#listener.onUploadOver();
  }

  #clearTimer(): void {
    if (this.#timer !== undefined) clearTimeout(this.#timer);
  }
}
