/** Writes one event of a stream (HTML standard §9.2.5). */
import { ID_BYTES, LINE_END_BYTES } from "../../gen/events.ts";
import { describeByte } from "../core/error.ts";
import { checkKeys } from "../core/options.ts";
import { TextBuilder } from "../core/text_builder.ts";
import { LineEndSearch } from "./line_ends.ts";

/** What {@linkcode formatEvent} takes. Each member may be left out. */
export interface ServerSentEventInit {
  /** The event's type, on one line. Without one, a reader says `"message"`. */
  readonly type?: string;
  /** Text of any number of lines. A reader gives no event unless there is data, if only `""`. */
  readonly data?: string;
  /** What a client sends back when it reconnects, on one line. `""` makes it forget the last. */
  readonly id?: string;
  /** How many milliseconds a client should wait before it reconnects. */
  readonly retry?: number;
  /** Text of any number of lines, which `EventSource` ignores. */
  readonly comment?: string;
}

/**
 * The text of one event, with the blank line that ends it. No text can add a field or an event: a
 * line end in `data` or `comment` starts a new line of it, and whatever else cannot be sent is a
 * `TypeError`.
 */
export function formatEvent(event: ServerSentEventInit): string {
  checkKeys("An event", event, ["type", "data", "id", "retry", "comment"]);
  const { type, data, id, retry, comment } = event;
  let text = "";
  if (comment !== undefined) text += lines(": ", checkedText("comment", comment));
  if (type !== undefined) {
    text += `event: ${checkedLine("type", type, (c) => !LINE_END_BYTES[c])}\n`;
  }
  if (id !== undefined) text += `id: ${checkedLine("id", id, (c) => ID_BYTES[c] !== 0)}\n`;
  if (retry !== undefined) text += `retry: ${checkedRetry(retry)}\n`;
  if (data !== undefined) text += lines("data: ", checkedText("data", data));
  return `${text}\n`;
}

function lines(lead: string, text: string): string {
  const result = new TextBuilder(), search = new LineEndSearch();
  for (let at = 0; at <= text.length;) {
    const end = search.next(text, at);
    result.add(`${lead}${text.slice(at, end)}\n`);
    at = end + (text.startsWith("\r\n", end) ? 2 : 1);
  }
  return result.text;
}

function checkedText(name: string, text: unknown): string {
  if (typeof text !== "string") throw new TypeError(`An event's ${name} must be a string`);
  if (text.isWellFormed()) return text;
  throw new TypeError(`An event's ${name} has a lone surrogate, which UTF-8 cannot encode`);
}

function checkedLine(name: string, given: unknown, mayHold: (code: number) => boolean): string {
  const text = checkedText(name, given);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (!mayHold(code)) throw new TypeError(`An event's ${name} cannot hold ${describeByte(code)}`);
  }
  return text;
}

function checkedRetry(retry: number): number {
  if (Number.isSafeInteger(retry) && retry >= 0) return retry;
  throw new TypeError("An event's retry must be a whole number of milliseconds, from 0 up");
}
