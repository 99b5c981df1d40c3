/** Guesses why HTTP was refused, for files that are something else or that a tool has altered. */
import type { ParseError } from "../core/error.ts";
import { decodeLatin1 } from "../core/latin1.ts";
import { type HttpToken, ResponseParser } from "../http/mod.ts";
import type { Parser } from "./http_tokens.ts";
import type { Context } from "./report.ts";

const UNPACK = "Unpack it first.";
const FOLLOW = "Save one TCP stream of it as raw bytes first, as tcpflow or Wireshark can.";

// deno-lint-ignore no-control-regex
const GZIP = /^\x1f\x8b/;
const ZSTD = /^\x28\xb5\x2f\xfd/;

/** How other kinds of file begin. */
const OTHER_FILES: readonly (readonly [start: RegExp, kind: string, remedy: string])[] = [
  [/^WARC\/\d/, "a WARC archive", "Take the HTTP message out of its record first."],
  [GZIP, "a gzip file", UNPACK],
  [ZSTD, "a zstd file", UNPACK],
  [/^\xfd7zXZ/, "an xz file", UNPACK],
  [/^BZh\d/, "a bzip2 file", UNPACK],
  // deno-lint-ignore no-control-regex
  [/^PK\x03\x04/, "a zip archive", UNPACK],
  [/^(\xd4\xc3|\x4d\x3c)\xb2\xa1|^\xa1\xb2(\xc3\xd4|\x3c\x4d)/, "a pcap file", FOLLOW],
  [/^\n\r\r\n/, "a pcapng file", FOLLOW],
  [/^\s*\{\s*"log"/, "a HAR file", "Try weir json --path '$.log.entries[*]'."],
  [/^\s*[{[]/, "JSON", "Try weir json, or curl -i --raw to save a response with its head."],
  [/^\s*<[!?a-z]/i, "HTML or XML", "curl -i --raw saves a response with its head."],
  [/^(\* |[<>] | +% Total)/, "the log of curl -v", "curl -i --raw saves the response alone."],
];

const NO_BODY = "No body follows the head. If this answers HEAD, as with curl -I, " +
  "try --method HEAD, or --head for every response.";
const NEXT_HEAD = "Another response stands where the body should. For curl -I or -D, try --head. " +
  "For curl -i -L, or through a proxy, give --method HEAD once for each response without a body.";
const NO_CHUNKS = "The body is not in chunks, though the head says so. " +
  "curl -i removes chunking; save the response with curl -i --raw.";
const LF_IN_CHUNKS = "If its chunk lines end in LF alone, try --allow bareLfInChunks.";
const DECODED = "The body is longer than the head says. " +
  "curl --compressed decodes it; save the response with curl -i --raw.";
const TOO_LONG = "If this is no new message, the body before it is longer than its Content-Length.";
const NO_LENGTH = "If this is a body, the message before it needs a Content-Length.";
const BOTH_WAYS = "The input has both directions of a connection. Save each in a file of its own.";
const CR_ALONE = "This line ends in CR alone. Save the file with CRLF line ends.";

const CR = 0x0d;
const GLIMPSE_BYTES = 32;

/** What is known of the latest message whose head is complete. */
interface Head {
  /** The offset of the blank line. */
  readonly end: number;
  readonly isResponse: boolean;
  /** Whether a body needs a framing field, as in requests and RTSP. */
  readonly needsFraming: boolean;
  readonly hasLength: boolean;
  readonly isChunked: boolean;
  /** Whether it names a coding, and nothing shows that the body still has it. */
  mayBeDecoded: boolean;
  hasBody: boolean;
  isOver: boolean;
}

export class Clues {
  #head?: Head;
  #isCoded = false;
  readonly #decodes: boolean;

  /** If the command `decodes` bodies, one that it has got past was not decoded before. */
  constructor(decodes: boolean) {
    this.#decodes = decodes;
  }

  /** Returns a warning for a misreading that no error will reveal. */
  note(token: HttpToken, parser: Parser): string | undefined {
    const head = this.#head!;
    switch (token) {
      case "start-line":
        this.#head = undefined;
        this.#isCoded = false;
        return;
      case "field":
        this.#isCoded ||= parser.name().toLowerCase() === "content-encoding";
        return;
      case "head-end":
        this.#head = {
          end: parser.offset,
          isResponse: parser instanceof ResponseParser,
          needsFraming: !(parser instanceof ResponseParser) || parser.protocol === "RTSP",
          hasLength: parser.contentLength !== undefined,
          isChunked: parser.chunked,
          mayBeDecoded: this.#isCoded && !this.#decodes,
          hasBody: false,
          isOver: false,
        };
        return;
      case "chunk":
      case "data": {
        const runsToTheEnd = !head.hasBody && !head.hasLength && !head.isChunked;
        if (token === "data" && !head.hasBody && head.mayBeDecoded) {
          const opening = glimpse(parser.data(), 0);
          head.mayBeDecoded = !GZIP.test(opening) && !ZSTD.test(opening);
        }
        head.hasBody = true;
        return runsToTheEnd && isStatusLine(glimpse(parser.data(), 0)) ? NEXT_HEAD : undefined;
      }
      case "message-end":
        head.isOver = true;
    }
  }

  /** The likely cause of `error`, with its remedy. */
  explain(error: ParseError, context: Context): string | undefined {
    return this.#guess(error, context) ?? flagsForDialect(error);
  }

  #guess(error: ParseError, { bytes, start }: Context): string | undefined {
    const head = this.#head;
    if (error.limit === "body") return;
    if (!head) {
      return error.code === "bad-start-line" && start === 0 ? badOpening(error, bytes) : undefined;
    }
    if (head.isOver && isOtherDirection(head, bytes, error.offset - start)) return BOTH_WAYS;
    if (head.isResponse && head.end >= start && (head.hasBody || !head.isOver)) {
      const body = glimpse(bytes, head.end - start).replace(/^\r?\n/, "");
      if (body.trim() === "" && !head.isOver) return NO_BODY;
      if (isStatusLine(body)) return NEXT_HEAD;
      if (head.isChunked && !head.hasBody) {
        if (!error.lenient) return NO_CHUNKS;
        // A body that begins with a number and a line end is likelier than such a server.
        if (error.lenient === "bareLfInChunks") return `${NO_CHUNKS} ${LF_IN_CHUNKS}`;
      }
    }
    return head.isOver ? leftOver(error, head) : undefined;
  }
}

/** For the switches that need more than `--allow NAME`. */
function flagsForDialect({ lenient, switches }: ParseError): string | undefined {
  if (lenient === "transcripts") return "Try --allow transcripts, if a tool saved this as text.";
  if (lenient === "protocols") return "Try --protocol NAME, if this is another protocol.";
  if (!switches?.includes("protocols")) return undefined;
  const flags = switches.map((name) =>
    name === "protocols" ? "--protocol NAME" : `--allow ${name}`
  );
  return `Try ${flags.join(" ")}.`;
}

function badOpening({ offset }: ParseError, bytes: Uint8Array): string | undefined {
  const opening = glimpse(bytes, 0);
  const [, kind, remedy] = OTHER_FILES.find(([start]) => start.test(opening)) ?? [];
  if (kind) return `This looks like ${kind}, not HTTP messages. ${remedy}`;
  if (bytes[offset - 1] === CR) return CR_ALONE;
}

/** For bytes after a message that do not start another. */
function leftOver({ code, lenient }: ParseError, head: Head): string | undefined {
  if (code !== "bad-start-line" && code !== "cut-short" || head.isChunked) return;
  if (lenient !== undefined) return;
  if (!head.hasLength) return head.needsFraming ? NO_LENGTH : undefined;
  if (head.hasBody) return head.isResponse && head.mayBeDecoded ? DECODED : TOO_LONG;
}

/** A stray request is refused within its method, and a stray response at the slash of `HTTP/`. */
function isOtherDirection({ isResponse }: Head, bytes: Uint8Array, at: number): boolean {
  if (isResponse) return at >= 0 && /^[A-Z-]+ [/*]/.test(glimpse(bytes, at));
  return at >= "HTTP".length && isStatusLine(glimpse(bytes, at - "HTTP".length));
}

function isStatusLine(text: string): boolean {
  return text.startsWith("HTTP/");
}

function glimpse(bytes: Uint8Array, at: number): string {
  return decodeLatin1(bytes, at, Math.min(at + GLIMPSE_BYTES, bytes.length));
}
