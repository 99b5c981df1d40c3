/** What the server refuses besides what the parser does, and how it answers a refusal. */
import * as values from "../../gen/http_values.ts";
import { limitError, ParseError, parseError } from "../core/error.ts";
import { encodeLatin1 } from "../core/latin1.ts";
import { fired, matchRange } from "../core/walk.ts";
import type { RequestHead } from "../http/parsing/parser.ts";
import { REASONS } from "../http/writing/reasons.ts";
import type { Reply } from "./types.ts";

export function timeoutError(part: "head" | "body", offset: number): ParseError {
  const details = { code: `${part}-timeout`, offset, status: 408 };
  const advice = `Raise timeouts.${part} to wait longer.`;
  return parseError("Request too slow", `its ${part} did not arrive in time`, details, advice);
}

export function extensionsError(most: number, offset: number): ParseError {
  const passed = { limit: "body", most, unit: "bytes in all", offset, status: 413 };
  return limitError("Chunk extensions too long", passed);
}

export function valueError(most: number, offset: number): ParseError {
  return limitError("Body too large", { limit: "value", most, offset, status: 413 });
}

/** A handler would take a body that is still gzipped for the content (RFC 9112 §6.1). */
export function checkCodings({ fields }: RequestHead, offset: number): void {
  const codings = encodeLatin1(fields.get("transfer-encoding")!);
  matchRange(values.transferEncoding, codings, 0, codings.length);
  if (!fired(values.OTHER_CODING)) return;
  const details = { code: "unsupported-coding", offset, status: 501 };
  throw parseError("Unsupported transfer coding", "only chunked is understood", details);
}

/** The client learns the code and any switch that would help, but sees none of its input again. */
export function refusal(error: unknown): Reply {
  if (!(error instanceof ParseError)) return plainReply(400);
  const hint = error.lenient ? `\nThe server accepts this only with lenient.${error.lenient}.` : "";
  return plainReply(error.status ?? 400, ` (${error.code})${hint}`);
}

export function plainReply(status: number, detail: string = ""): Reply {
  const fields = { "Content-Type": "text/plain; charset=utf-8" };
  return { status, fields, body: `${REASONS[status]}${detail}\n` };
}
