/**
 * The states of a client's connection, and of the request and the response of one round trip, with
 * every move between them. Nothing here does I/O.
 */

type Moves<State extends string, Move extends string> = Record<State, { [_ in Move]?: State }>;

export type ConnectionState =
  | "idle"
  | "busy"
  /** The response has left HTTP, and `takeOver()` has yet to be called. */
  | "switched"
  | "tunnel"
  /** Closed by the peer, a fault, a timeout, or a message that does not keep alive. */
  | "ended"
  /** Closed by the caller. */
  | "closed";

const CONNECTION: Moves<ConnectionState, "send" | "takeOver" | "close" | Outcome> = {
  busy: { keep: "idle", switch: "switched", end: "ended", close: "closed" },
  idle: { send: "busy", end: "ended", close: "closed" },
  switched: { takeOver: "tunnel", close: "closed" },
  tunnel: { close: "closed" },
  ended: { close: "closed" },
  closed: {},
};

export type RequestState =
  /** Nothing has been written, so whatever comes is no answer to it. */
  | "queued"
  | "awaitingContinue"
  | "sending"
  /** All of it is in the socket's buffer, or beyond. */
  | "sent"
  /** The rest of it will not be sent. */
  | "stopped";

const REQUEST: Moves<RequestState, "expect" | "write" | "finish" | "stop"> = {
  queued: { expect: "awaitingContinue", write: "sending", stop: "stopped" },
  awaitingContinue: { write: "sending", stop: "stopped" },
  sending: { finish: "sent", stop: "stopped" },
  sent: {},
  stopped: {},
};

/** A 1xx response leaves it at `head`. */
export type ResponseState = "head" | "body" | "complete" | "switched" | "failed";

const RESPONSE: Moves<ResponseState, "begin" | "finish" | "switch" | "fail"> = {
  head: { begin: "body", switch: "switched", fail: "failed" },
  body: { finish: "complete", fail: "failed" },
  switched: { fail: "failed" },
  complete: {},
  failed: {},
};

export class Machine<State extends string, Move extends string> {
  state: State;
  readonly #moves: Moves<State, Move>;

  constructor(moves: Moves<State, Move>, first: State) {
    this.#moves = moves;
    this.state = first;
  }

  /** Makes the move if the state has it, and returns whether it had. */
  move(move: Move): boolean {
    const next = this.#moves[this.state][move];
    if (next !== undefined) this.state = next;
    return next !== undefined;
  }
}

type MachineOf<Table> = Table extends Moves<infer State, infer Move> ? Machine<State, Move> : never;

export function connectionMachine(): MachineOf<typeof CONNECTION> {
  return new Machine(CONNECTION, "idle");
}

/** What a round trip leaves of its connection. */
export type Outcome = "keep" | "switch" | "end";

export class TripState {
  readonly request: MachineOf<typeof REQUEST> = new Machine(REQUEST, "queued");
  readonly response: MachineOf<typeof RESPONSE> = new Machine(RESPONSE, "head");
  /** False once either message, or the peer's behaviour, rules out another request. */
  keepsAlive = true;

  get isRequestOver(): boolean {
    return this.request.state === "sent" || this.request.state === "stopped";
  }

  /** `null` while it is under way. */
  get outcome(): Outcome | null {
    const request = this.request.state, response = this.response.state;
    if (response === "head" || response === "body") return null;
    if (response === "failed" || request === "stopped") return "end";
    if (response === "complete" && !this.keepsAlive) return "end";
    if (request !== "sent") return null;
    return response === "switched" ? "switch" : "keep";
  }
}
