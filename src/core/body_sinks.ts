/** Where a body's data goes: to a stream, to an iterator of views, or into one value. */
import type { BodyOwner, Piece } from "./body_owner.ts";
import { copy, NO_BYTES } from "./bytes.ts";
import { Carry } from "./carry.ts";
import { done, PendingCalls, type Result } from "./pending_calls.ts";
import { Queue } from "./queue.ts";

type Bytes = Uint8Array<ArrayBuffer>;

export interface Sink {
  /** Whether it waits for data. */
  readonly isHungry: boolean;
  write(piece: Piece): void;
  end(): void;
  fail(error: unknown): void;
}

/** What a sink uses of its body. */
interface Body {
  readonly owner: BodyOwner;
  readonly length: number;
  pull(): void;
  cancel(sink: Sink): void;
}

/** From this length on, it pays to make a view, so that the copy need not be zeroed first. */
const LONG = 128;

/** Not `slice`, which is slower, and does not copy a Node `Buffer`. */
export function copyOf(bytes: Uint8Array, start: number, end: number): Bytes {
  if (end - start >= LONG) return new Uint8Array(viewOf(bytes, start, end));
  const copied = new Uint8Array(end - start);
  copy(bytes, start, end, copied, 0);
  return copied;
}

/** Not `subarray`, which gives a `Buffer` of a `Buffer`. */
function viewOf(bytes: Uint8Array, start: number, end: number): Bytes {
  return new Uint8Array(bytes.buffer as ArrayBuffer, bytes.byteOffset + start, end - start);
}

function copyPiece({ bytes, dataStart, dataEnd }: Piece): Bytes {
  return copyOf(bytes, dataStart, dataEnd);
}

const ON_DEMAND = { highWaterMark: 0 };

export class StreamSink implements Sink {
  readonly stream: ReadableStream<Bytes>;
  readonly #body: Body;
  #controller!: ReadableStreamDefaultController<Bytes> | ReadableByteStreamController;
  #state: "unused" | "hungry" | "fed" = "unused";

  constructor(body: Body) {
    this.#body = body;
    const source: UnderlyingDefaultSource<Bytes> = {
      type: (body.owner.hasByteStream ? "bytes" : undefined) as undefined,
      start: (controller) => void (this.#controller = controller),
      pull: () => {
        this.#state = "hungry";
        body.pull();
      },
      cancel: () => {
        this.#state = "fed";
        body.cancel(this);
      },
    };
    this.stream = new ReadableStream(source, ON_DEMAND);
  }

  get isUsed(): boolean {
    return this.#state !== "unused" || this.stream.locked;
  }

  /** A new stream tells of its first read a microtask late, so a lock stands for that read. */
  get isHungry(): boolean {
    return this.#state === "unused" ? this.stream.locked : this.#state === "hungry";
  }

  write(piece: Piece): void {
    this.#state = "fed";
    this.#controller.enqueue(this.#body.owner.keep?.(piece) ?? copyPiece(piece));
  }

  end(): void {
    const controller = this.#controller;
    try {
      controller.close();
      if ("byobRequest" in controller) controller.byobRequest?.respond(0);
    } catch {
      // The bytes end within an element of a BYOB reader's array, and its read has been told.
    }
  }

  fail(error: unknown): void {
    this.#controller.error(error);
  }
}

/** Not a generator, which would take several promises for each view. */
export class ViewSink implements Sink, AsyncIterableIterator<Bytes> {
  readonly #body: Body;
  readonly #calls = new PendingCalls<Bytes>();
  /** Copies of the pieces that came before they were asked for. */
  #early: Queue<Bytes> | null = null;

  constructor(body: Body) {
    this.#body = body;
  }

  get isHungry(): boolean {
    return !this.#calls.isEmpty;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Result<Bytes>> {
    const value = this.#early?.shift();
    if (value !== undefined) return Promise.resolve({ done: false, value });
    const result = this.#calls.add();
    if (this.isHungry) this.#body.pull();
    return result;
  }

  return(): Promise<Result<Bytes>> {
    this.#body.cancel(this);
    this.#early = null;
    this.end();
    return Promise.resolve(done());
  }

  write(piece: Piece): void {
    if (this.#calls.isEmpty) return (this.#early ??= new Queue()).push(copyPiece(piece));
    const value = viewOf(piece.bytes, piece.dataStart, piece.dataEnd);
    this.#calls.answer({ done: false, value });
  }

  end(): void {
    this.#calls.endAll();
  }

  fail(error: unknown): void {
    this.#calls.failAll(error);
  }
}

export type Build<Value> = (bytes: Uint8Array, start: number, end: number) => Value;

/** The pieces share one growing array: an array for each could cost far more than their bytes. */
export class ValueSink<Value> implements Sink {
  readonly isHungry = true;
  readonly fail: (error: unknown) => void;
  readonly #body: Body;
  readonly #most: number;
  readonly #build: Build<Value>;
  readonly #resolve: (value: Value) => void;
  #carry: Carry | null = null;
  #length = 0;
  /** Built early, if one piece was all of the body. */
  #value: Value | undefined;

  constructor(
    body: Body,
    most: number,
    build: Build<Value>,
    resolve: (value: Value) => void,
    reject: (error: unknown) => void,
  ) {
    this.#body = body;
    this.#most = most;
    this.#build = build;
    this.#resolve = resolve;
    this.fail = reject;
  }

  write(piece: Piece): void {
    const { bytes, dataStart, dataEnd } = piece, body = this.#body;
    const most = this.#most, held = this.#length;
    this.#length += dataEnd - dataStart;
    if (this.#length > most) throw body.owner.valueError(most, piece.offset + most - held);
    if (held === 0 && (this.#length === body.length || piece.isLast)) {
      this.#value = this.#build(bytes, dataStart, dataEnd);
    } else {
      this.#carry ??= Carry.borrow();
      this.#carry.append(held, bytes, dataStart, dataEnd, Math.min(most, body.length));
    }
  }

  end(): void {
    try {
      this.#resolve(this.#value ?? this.#build(this.#carry?.bytes ?? NO_BYTES, 0, this.#length));
    } catch (error) {
      // There was no memory for it.
      this.fail(error);
    }
    this.#carry?.giveBack();
    this.#carry = null;
  }
}
