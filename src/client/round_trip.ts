/** One request and its response, which go on at the same time: what each means for the other. */
import { isThenable } from "../core/source.ts";
import type { ResponseHead, ResponseParser } from "../http/parsing/parser.ts";
import type { SendBuffer } from "../http/writing/send_buffer.ts";
import { goneError } from "../sockets/runtime.ts";
import type { Socket } from "../sockets/socket.ts";
import { type ClientResponse, Download, type DownloadListener } from "./download.ts";
import { lossError, unsentError } from "./errors.ts";
import type { Config, SendOptions } from "./options.ts";
import type { EncodedRequest } from "./request.ts";
import { type Outcome, TripState } from "./state.ts";
import { Upload, type UploadListener } from "./upload.ts";

export class RoundTrip implements UploadListener, DownloadListener {
  readonly response: Promise<ClientResponse>;
  readonly upload: Upload;
  readonly #download: Download;
  readonly #state = new TripState();
  readonly #socket: Socket<ResponseParser>;
  readonly #config: Config;
  readonly #signal: AbortSignal | undefined;
  readonly #onInterim: SendOptions["onInterim"];
  /** `null` once it has been called. */
  #onOver: ((outcome: Outcome) => void) | null;
  #resolve!: (response: ClientResponse) => void;
  #reject!: (error: unknown) => void;

  constructor(
    socket: Socket<ResponseParser>,
    config: Config,
    request: EncodedRequest,
    { signal, onInterim }: SendOptions,
    onOver: (outcome: Outcome) => void,
  ) {
    this.#socket = socket;
    this.#config = config;
    this.#signal = signal;
    this.#onInterim = onInterim;
    this.#onOver = onOver;
    this.#state.keepsAlive = request.encoder.keepAlive;
    this.upload = new Upload(socket, this.#state, request, this);
    this.#download = new Download(socket, this.#state, request, config, this);
    this.response = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    signal?.addEventListener("abort", this.#onAbort);
  }

  // For the connection.

  start(encoded: SendBuffer): void {
    if (this.#state.request.state === "queued") this.upload.start(encoded);
  }

  onInput(): void {
    if (this.#state.request.state === "queued") this.fail(unsentError(this.#socket));
    else this.#download.advance();
  }

  interrupt(): void {
    this.fail(this.#download.withProgress(goneError()));
  }

  // For the signal.

  /** Not `handleEvent`: Node wraps such a listener in a way that keeps it until a major GC. */
  readonly #onAbort = (): void => this.fail(this.#signal!.reason);

  // For the upload.

  onUploadOver(): void {
    if (this.#state.response.state === "head") {
      this.#socket.setReadDeadline(this.#config.sweeps.head);
    }
    this.#download.advance();
  }

  /** A refusal has no need of the rest of the body, so it can still be read. */
  onSourceError(error: unknown): void {
    if ((this.#download.response?.status ?? 0) >= 300) this.#download.advance();
    else this.fail(error);
  }

  // For the download.

  onInterim(head: ResponseHead): void {
    if (head.status === 100) this.upload.sendRest();
    try {
      const result = this.#onInterim?.call(undefined, head);
      if (isThenable(result)) result.then(undefined, (error) => this.fail(error));
    } catch (error) {
      this.fail(error);
    }
  }

  onResponse(response: ClientResponse): void {
    if (this.#state.request.state === "awaitingContinue") {
      // The upstream may no longer expect the body, and would take it for the next request.
      this.#state.keepsAlive = false;
      if (response.status >= 300) this.upload.stop();
    }
    // A tunnel begins only where the request ends.
    if (!response.upgrade) this.#resolve(response);
  }

  // For all of them.

  settle(): void {
    const socket = this.#socket, state = this.#state;
    if (this.#onOver === null) return;
    if (state.response.state === "complete") {
      this.upload.finishIfWhole();
      if (socket.ahead > 0 || socket.hasEnded || socket.isDoneSending) state.keepsAlive = false;
      // Only a read shows bytes that nobody asked for, or the upstream's leaving.
      else socket.askForBytes();
    }
    const { outcome } = state;
    if (outcome === null) {
      // The rest of the body is in the parser, and the caller may never read it.
      if (socket.hasEnded && state.isRequestOver) socket.close();
    } else if (state.response.state !== "switched") {
      this.#end(outcome);
    } else if (outcome === "switch") {
      this.#resolve(this.#download.response!);
      this.#end(outcome);
    } else {
      this.fail(this.#download.withProgress(lossError(socket)));
    }
  }

  fail(error: unknown): void {
    if (this.#onOver === null) return;
    if (this.#state.response.move("fail")) {
      this.#reject(error);
      this.#download.failBody(error);
    }
    this.#end("end");
  }

  #end(outcome: Outcome): void {
    const onOver = this.#onOver!;
    this.#onOver = null;
    this.#signal?.removeEventListener("abort", this.#onAbort);
    onOver(outcome);
    this.upload.stop();
  }
}
