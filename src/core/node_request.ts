/**
 * Leaves a request to the server of node:http or node:http2 so that its response still arrives.
 *
 * Many clients send a whole body before they read. If nobody takes it they never get that far, and
 * closing with input unread resets the connection, which can erase the answer (RFC 9112 §9.6). So
 * the rest of the body is read and thrown away, up to a limit.
 */

const MOST_DISCARDED = 64 * 2 ** 20;

/** How long a connection that is closing may be silent. Node waits as long between requests. */
const LINGER_MS = 5000;

interface Emitter {
  on(event: string, listener: (chunk: { length: number }) => void): unknown;
  off(event: string, listener: (chunk: { length: number }) => void): unknown;
}

interface Sender extends Emitter {
  readonly writableFinished: boolean;
}

interface Socket {
  /** The response that is being sent, if there is one. */
  readonly _httpMessage?: Sender | null;
  end(): unknown;
  destroySoon(): unknown;
  setTimeout(ms: number, listener: () => void): unknown;
  destroy(): unknown;
}

/** The part of Node's `IncomingMessage` and `Http2ServerRequest` that is used here. */
interface ServerRequest extends Emitter {
  readonly readableEnded: boolean;
  readonly destroyed: boolean;
  readonly socket?: Socket | null;
  /** Only in HTTP/2. */
  readonly stream?: Sender & { close(): void };
  resume(): unknown;
  pause(): unknown;
}

/** A client's response has the same class, but no method. */
export function isServerRequest<Stream>(stream: Stream): stream is Stream & ServerRequest {
  const { method, httpVersionMajor } = stream as { method?: unknown; httpVersionMajor?: unknown };
  return typeof method === "string" && typeof httpVersionMajor === "number";
}

export function discardRest(request: ServerRequest): void {
  if (request.readableEnded || request.destroyed) return;
  const { stream, socket } = request;
  const stopLingering = !stream && socket ? linger(socket) : () => {};
  let left = MOST_DISCARDED;
  function count({ length }: { length: number }): void {
    if ((left -= length) >= 0) return;
    request.off("data", count);
    request.pause();
    stopLingering();
    if (stream) afterSending(stream, () => stream.close());
    else afterSending(socket?._httpMessage, () => socket?.destroySoon());
  }
  request.on("data", count);
  request.on("end", stopLingering);
  request.resume();
}

function afterSending(response: Sender | null | undefined, close: () => void): void {
  if (response && !response.writableFinished) response.on("finish", close);
  else close();
}

/**
 * If either side has said `Connection: close`, Node closes the socket as soon as the response is
 * out. This makes it close only the sending half, until the function that it returns is called.
 */
function linger(socket: Socket): () => void {
  const { destroySoon } = socket;
  let isClosing = false;
  socket.destroySoon = () => {
    isClosing = true;
    socket.end();
    socket.setTimeout(LINGER_MS, () => socket.destroy());
  };
  return () => {
    socket.destroySoon = destroySoon;
    if (isClosing) socket.destroySoon();
  };
}
