/**
 * Every state of a server, of a connection and of an exchange, with the moves between them. Each
 * table reads `state: { event: next state }`. An event that a state lacks is a bug, and throws.
 *
 * Nothing here does I/O. Whether the peer has ended or gone is known to the socket.
 */

const SERVER = {
  serving: { fill: "full", stop: "stopping", abort: "aborted" },
  /** A newcomer waits for a place, so connections are not kept alive. */
  full: { makeRoom: "serving", stop: "stopping", abort: "aborted" },
  stopping: { makeRoom: "stopping", stop: "stopping", abort: "aborted" },
  aborted: { makeRoom: "aborted", stop: "aborted", abort: "aborted" },
} as const;

const CONNECTION = {
  /** No byte of the next request has come, except for blank lines. `timeouts.idle` runs. */
  idle: { bytes: "startLine", startLine: "fields", answer: "answering", close: "closed" },
  /** `timeouts.head` runs, in this state and the next. */
  startLine: { bytes: "startLine", startLine: "fields", answer: "answering", close: "closed" },
  fields: { bytes: "fields", answer: "answering", close: "closed" },
  /** An exchange is under way, or a refusal is being sent. */
  answering: { drain: "draining", reuse: "idle", linger: "lingering", close: "orphaned" },
  /** The response is over, and the rest of the request's body is being read. */
  draining: { reuse: "idle", linger: "lingering", close: "closed" },
  /** We have said all, and wait for the client to close first. */
  lingering: { close: "closed" },
  /** The socket is closed, but the handler has yet to finish. */
  orphaned: { close: "closed" },
  closed: {},
} as const;

const REQUEST = {
  /** Some of the body has yet to be read. */
  open: { want: "wanted", end: "complete", fail: "failed", drop: "dropped" },
  /** The same, and the handler may read it even after its response has begun. */
  wanted: { want: "wanted", end: "complete", fail: "failed", drop: "dropped" },
  complete: {},
  /** The client sent a bad body, stalled or left. */
  failed: {},
  /** The exchange was over first. */
  dropped: {},
} as const;

const RESPONSE = {
  /** Only interim responses have been sent. */
  pending: { begin: "sending", takeOver: "tunnel", keepOpen: "keptTunnel", fail: "failed" },
  sending: { end: "sent", fail: "failed" },
  /** It ends when the handler returns. */
  tunnel: { end: "sent", fail: "failed" },
  /** It ends when the handler has returned and both of its directions are over. */
  keptTunnel: { end: "sent", fail: "failed" },
  sent: {},
  failed: {},
} as const;

type Table = Readonly<Record<string, Readonly<Record<string, string>>>>;
type EventOf<Moves> = { [State in keyof Moves]: keyof Moves[State] }[keyof Moves] & string;

function next<Moves extends Table>(
  moves: Moves,
  state: keyof Moves & string,
  event: EventOf<Moves>,
): keyof Moves & string {
  const to = moves[state][event];
  if (to === undefined) {
    throw new Error(`The server cannot take "${event}" in the state "${state}"`);
  }
  return to;
}

export class ServerState {
  now: keyof typeof SERVER = "serving";

  move(event: EventOf<typeof SERVER>): void {
    this.now = next(SERVER, this.now, event);
  }

  get isStopping(): boolean {
    return this.now === "stopping" || this.now === "aborted";
  }
}

export class ConnectionState {
  now: keyof typeof CONNECTION = "idle";

  move(event: EventOf<typeof CONNECTION>): void {
    this.now = next(CONNECTION, this.now, event);
  }

  get isReadingHead(): boolean {
    return this.now === "idle" || this.now === "startLine" || this.now === "fields";
  }
}

/** A request and its response move on their own: either may end first. */
export class ExchangeState {
  request: keyof typeof REQUEST;
  response: keyof typeof RESPONSE = "pending";
  /** Whether the client awaits a 100 Continue that has not been sent. */
  owesContinue: boolean;
  /** Whether the request lets another one follow it. */
  readonly clientKeepsAlive: boolean;

  constructor(hasBody: boolean, expectsContinue: boolean, clientKeepsAlive: boolean) {
    this.request = hasBody ? "open" : "complete";
    this.owesContinue = expectsContinue;
    this.clientKeepsAlive = clientKeepsAlive;
  }

  moveRequest(event: EventOf<typeof REQUEST>): void {
    this.request = next(REQUEST, this.request, event);
  }

  moveResponse(event: EventOf<typeof RESPONSE>): void {
    this.response = next(RESPONSE, this.response, event);
  }

  get isBodyOpen(): boolean {
    return this.request === "open" || this.request === "wanted";
  }

  get isOver(): boolean {
    return this.response === "sent" || this.response === "failed";
  }
}
