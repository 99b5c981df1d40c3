/** Makes events of lines (HTML standard §9.2.6). */
import { Carry } from "../core/carry.ts";
import { ownText } from "../core/utf8.ts";
import type { Driver, EventSink, Line } from "./driver.ts";
import { decodeText } from "./text_window.ts";

/** One event of a stream. */
export interface ServerSentEvent {
  /** What its `event:` line says, or `"message"`. */
  type: string;
  /** Its `data:` lines, joined by LF. */
  data: string;
  /** The latest `id:` of this event or an earlier one, or `""`. */
  id: string;
}

const NEWLINE = /* @__PURE__ */ Uint8Array.of(0x0a);

/**
 * So many data lines are joined as strings. Each may keep a whole window of text alive, so an event's
 * later lines are gathered as bytes.
 */
const MOST_JOINED = 64;

export class EventBuilder implements EventSink {
  /** The id as of the latest blank line. */
  lastEventId: string;
  readonly #driver: Driver;
  #id: string;
  #type = "";
  #data = "";
  #dataLines = 0;
  #laterData: Carry | null = null;
  #laterLength = 0;

  constructor(driver: Driver) {
    this.#driver = driver;
    this.#id = this.lastEventId = driver.settings.lastEventId;
  }

  nextEvent(): ServerSentEvent | null {
    const driver = this.#driver;
    for (let line; (line = driver.nextAfterFields(this)) !== null;) {
      if (line !== "event-end") this.#addLine(line);
      else if (this.#dataLines > 0) return this.#dispatch();
      else this.#begin();
    }
    return null;
  }

  addData(line: string): void {
    const count = this.#dataLines++;
    if (count < MOST_JOINED) this.#data = count === 0 ? line : this.#data + "\n" + line;
    else this.#addDataAsBytes();
  }

  setType(type: string): void {
    this.#type = type;
  }

  setId(id: string): void {
    // An id may outlast its event by days, and must not keep the window alive.
    this.#id = ownText(id);
  }

  #addLine(line: Line): void {
    if (line === "ignored") return;
    const { input, valueStart, settings } = this.#driver;
    const value = decodeText(input.bytes, valueStart, input.to - 1);
    if (line === "data") this.addData(value);
    else if (line === "type") this.setType(value);
    else if (line === "id") this.setId(value);
    else if (line === "comment") settings.onComment?.(value);
    else settings.onRetry?.(Number(value));
  }

  #addDataAsBytes(): void {
    const { input: { bytes, to }, valueStart } = this.#driver;
    const later = this.#laterData ??= Carry.borrow();
    later.append(this.#laterLength++, NEWLINE, 0, 1);
    // The value ends before it starts only in a chunk that was overwritten too early.
    const valueEnd = Math.max(valueStart, to - 1);
    later.append(this.#laterLength, bytes, valueStart, valueEnd);
    this.#laterLength += valueEnd - valueStart;
  }

  #dispatch(): ServerSentEvent {
    const event = { type: this.#type || "message", data: this.#data, id: this.#id };
    if (this.#laterData !== null) {
      event.data += decodeText(this.#laterData.bytes, 0, this.#laterLength);
      this.#laterData.giveBack();
      this.#laterData = null;
      this.#laterLength = 0;
    }
    this.#begin();
    return event;
  }

  #begin(): void {
    this.lastEventId = this.#id;
    this.#type = this.#data = "";
    this.#dataLines = 0;
  }
}
