/** Makes events of lines (HTML standard §9.2.6). */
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

/**
 * A data line may keep a whole window of text alive, and costs the engine far more than a short
 * line's bytes. So whenever this many have been joined, they are copied into one string.
 */
const MOST_JOINED = 64;

export class EventBuilder implements EventSink {
  /** The id as of the latest blank line. */
  lastEventId: string;
  readonly #driver: Driver;
  #id: string;
  #type = "";
  /** The event's data is the lines that have been copied, and then the latest. */
  #copied = "";
  #latest = "";
  #dataLines = 0;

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
    if (this.#dataLines++ % MOST_JOINED > 0) {
      this.#latest += "\n" + line;
    } else {
      // `join` copies, where `+` would keep both its operands.
      if (this.#dataLines > 1) this.#copied += [this.#latest, ""].join("\n");
      this.#latest = line;
    }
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

  #dispatch(): ServerSentEvent {
    const event = {
      type: this.#type || "message",
      data: this.#copied + this.#latest,
      id: this.#id,
    };
    this.#begin();
    return event;
  }

  #begin(): void {
    this.lastEventId = this.#id;
    this.#type = this.#copied = this.#latest = "";
    this.#dataLines = 0;
  }
}
