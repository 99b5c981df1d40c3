/** What the driver knows of its place in a stream. The steps read and change this. */
import type { ParseError } from "../../core/error.ts";
import type { Input } from "../../core/input.ts";
import type { Queue } from "../../core/queue.ts";
import type { Fields } from "../fields.ts";
import type { Settings } from "./options.ts";

/** The name of a part of an HTTP/1 message. */
export type HttpToken =
  | "start-line"
  | "field"
  | "head-end"
  | "chunk"
  | "data"
  | "trailer"
  | "message-end";

/** The same as numbers, which are quicker to store and to test. */
export enum Token {
  None,
  StartLine,
  HeadEnd,
  Chunk,
  Data,
  MessageEnd,
  // These two come last, so that one comparison finds either.
  Field,
  Trailer,
}

/** What comes next, after any `fieldsAhead`. */
export enum Phase {
  /** The line that ends the head, which the kernel has found. */
  BlankLine,
  /** A line of the head that the chunk's end has cut, and that the kernel has scanned so far. */
  CutField,
  /** A line of the head that the kernel has given up on. */
  OddField,
  /** Lines of the head that nothing has looked at. */
  Fields,
  /** The end of an HTTP/0.9 head. The phases up to here are those inside a head. */
  NoFields,
  StartLine,
  SizedBody,
  /** A body that ends with the connection. */
  OpenBody,
  ChunkLine,
  ChunkData,
  /** Like `ChunkData`, when all of the data is at hand and `valueEnd` is its end. */
  WholeChunk,
  ChunkEnd,
  Trailers,
  MessageEnd,
  Tunnel,
  Failed,
}

/** What is known about the current message, as bits. */
export enum Fact {
  /** The version is 1.1 or later. */
  modern = 1 << 0,
  /** A CONNECT request, or a response after which the connection is no longer HTTP. */
  leavesHttp = 1 << 1,
  /** A response that has no body, whatever its fields say. */
  bodiless = 1 << 2,
  interim = 1 << 3,
  hasLength = 1 << 4,
  hasCoding = 1 << 5,
  hasChunked = 1 << 6,
  endsInChunked = 1 << 7,
  mustClose = 1 << 8,
  asksKeepAlive = 1 << 9,
  asksUpgrade = 1 << 10,
  namesUpgrade = 1 << 11,
  asksContinue = 1 << 12,
  hasFolds = 1 << 13,
  headEnded = 1 << 14,
  /** In RTSP no length means no body, and connections persist (RFC 2326 §4.4, §9). */
  rtsp = 1 << 15,
  /** The body ends with the connection. */
  hasOpenBody = 1 << 16,
}

/** Values of `version` besides ten times the major version plus the minor one. */
export const NO_START_LINE = -2;
export const NO_VERSION = -1;

/** The fields of `Driver`. The steps know it by this type, so that no imports form a circle. */
export interface State {
  readonly input: Input;
  readonly settings: Settings;
  phase: Phase;
  token: Token;

  /**
   * The parts of the token, as indexes into `input.bytes`. The name begins where the token does, and
   * may also be a method or a chunk's size. The value may also be a target, a reason or data.
   */
  nameEnd: number;
  valueStart: number;
  valueEnd: number;

  protocol: string;
  version: number;
  status: number;
  facts: number;
  /** The body's length as far as it is known: the Content-Length, or else what has been counted. */
  length: number;
  /** The methods that coming responses answer. */
  methods: Queue<string> | null;
  /** The head that `nextHead()` had begun when it ran out of input. */
  partialHead: Head | null;

  /** Fields that the kernel has scanned, which already count in the limits and in `facts`. */
  fieldsAhead: number;
  /** What is left of the `fields` limit. */
  fieldsLeft: number;
  /** What is left of the `head` limit or, between chunks, of `chunkAllowance()`. */
  room: number;
  /** What is left of the body or the chunk. */
  remaining: number;

  /** Stops for good, and returns the error to throw. */
  fail(error: ParseError): ParseError;
}

/** What both kinds of head have. */
export interface Head {
  protocol?: string;
  fields: Fields;
}
