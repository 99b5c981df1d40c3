/**
 * Runs a WebAssembly kernel. A window of some parser's input is copied to the kernel's memory, the
 * kernel scans many tokens in one call, and it leaves a record for each on a tape.
 *
 * All parsers of a format share one kernel. A parser that finds the window taken by another does
 * not ask for the same bytes again, but reads them without the kernel. So however parsers take
 * turns, each pays for a window only once.
 */
import { copy, IS_LITTLE_ENDIAN } from "./bytes.ts";
import { Carry } from "./carry.ts";
import type { Input } from "./input.ts";
import { encodeLatin1 } from "./latin1.ts";

let isWanted = true;

/**
 * Turns the WebAssembly kernels on or off, for all parsers. They are on wherever they can run. Only
 * speed depends on them: results and errors are the same either way.
 */
export function useWebAssembly(enabled: boolean): void {
  if (typeof enabled !== "boolean") throw new TypeError("useWebAssembly takes true or false");
  isWanted = enabled;
}

/** What the generator says about a kernel. Addresses are in bytes. */
export interface Layout {
  readonly BINARY: string;
  readonly TAPE: number;
  readonly WINDOW: number;
}

export const LARGEST_WINDOW = 64 * 1024;

// Engines fold local constants into the code, which they do not do for imports or exports.
const LARGEST = LARGEST_WINDOW, { fetchDeferred } = Carry;

/**
 * A cut token is scanned again with each chunk, but only while it is at most 1024 + 16 times that
 * chunk's length, which keeps the cost linear, and at most 16 KiB, which keeps it in the window.
 */
const RESCAN_ALLOWANCE = 1024;
const RESCAN_FACTOR = 16;
const LONGEST_RESCAN = 16 * 1024;

/** The tables keep a longer token once they have begun it, or they would start over each time. */
const LONGEST_TAKEN_BACK = 64;

/** The address of a record that is all zeros, which says that the tape holds nothing. */
const NO_RECORD = 0;

const enum State {
  Uncompiled,
  Running,
  Unavailable,
}

export class Kernel<Calls> {
  /** The `id` of the input whose bytes are in the window. */
  owner = 0;
  /** Where that input's chunk would begin in memory, and where the window ends. */
  origin = 0;
  end = 0;
  /** The index in `cells` of the next record. Its first cell says what kind it is. */
  record = NO_RECORD;

  // Added once the module is compiled. Engines treat a property that is set only once as a constant.
  declare readonly calls: Calls;
  declare readonly bytes: Uint8Array;
  declare readonly cells: Int32Array;

  private readonly binary: string;
  private readonly window: number;
  private readonly firstRecord: number;
  private readonly firstWindow: number;
  private readonly laterWindow: number = LARGEST_WINDOW;
  private state: State = State.Uncompiled;

  /** The first window of a chunk, or after a jump in it, takes at most `firstWindow` bytes. */
  constructor(layout: Layout, firstWindow: number = LARGEST_WINDOW) {
    this.binary = layout.BINARY;
    this.window = layout.WINDOW;
    this.firstRecord = layout.TAPE >> 2;
    this.firstWindow = firstWindow;
  }

  /** Whether the window holds the next byte of `input`. */
  shows(input: Input): boolean {
    return this.owner === input.id && input.at < input.windowEnd;
  }

  /** Whether the next bytes of `input` may be loaded: they are new to the kernel, and it can run. */
  wants(input: Input): boolean {
    return input.at < input.end && input.at >= input.windowEnd && isWanted &&
      (this.state === State.Running || this.compile());
  }

  /** Copies the next bytes of `input` to the window. Earlier ones stay if `address` is past them. */
  load(input: Input, address: number = this.window): void {
    const { chunk, at, end, windowEnd } = input;
    const isRunningOn = windowEnd > 0 && at - windowEnd < this.firstWindow;
    const stop = Math.min(end, at + (isRunningOn ? this.laterWindow : this.firstWindow));
    this.bytes.set(stop - at === chunk.length ? chunk : chunk.subarray(at, stop), address);
    this.origin = address - at;
    this.end = this.origin + stop;
    // No scanner takes a NUL, so none goes on into what an earlier window left behind.
    this.bytes[this.end] = 0;
    this.owner = input.id;
    this.record = NO_RECORD;
    input.windowEnd = stop;
  }

  /**
   * Like `load()`, for a kernel that also scans cut tokens: the bytes that `input` holds come first
   * in the window. Returns false if the tables should finish that token instead.
   */
  loadAfterHeld(input: Input): boolean {
    const { held } = input;
    if (held > LONGEST_TAKEN_BACK && !isWorthRescanning(input)) return false;
    const isInPlace = held > 0 && input.carry!.isDeferred && this.end < this.window + LARGEST;
    if (!isInPlace) {
      fetchDeferred();
      if (held > 0) copy(input.carry!.bytes, 0, held, this.bytes, this.window);
    }
    this.load(input, isInPlace ? this.end : this.window + held);
    return true;
  }

  /** Like `input.holdRest()`, but the bytes are copied out of the window only if they have to be. */
  holdRest(input: Input): void {
    this.defer(input, input.end).isUnwalked = true;
    input.held += input.end - input.at;
    input.park();
  }

  /** Like `input.finishHeld()`, for such a token. */
  finishHeld(input: Input, stop: number): void {
    this.defer(input, stop).isUnwalked = false;
    input.at = stop;
    input.held = 0;
  }

  /** Leaves the rest of the window to the scanners of its owner, as if another had taken it. */
  abandon(): void {
    this.owner = 0;
  }

  /** Goes to the first record, after a call that has written a tape. */
  rewind(): void {
    this.record = this.firstRecord;
  }

  /** Forgets any records of `input`, which is about to move on without them. */
  discard(input: Input): void {
    if (this.owner === input.id) this.record = NO_RECORD;
  }

  private defer(input: Input, stop: number): Carry {
    const carry = input.carry ??= Carry.borrow();
    carry.defer(this.bytes, this.origin + input.at - input.held, this.origin + stop);
    return carry;
  }

  private compile(): boolean {
    if (this.state === State.Unavailable) return false;
    this.state = State.Unavailable;
    if (!IS_LITTLE_ENDIAN) return false;
    try {
      const binary = decodeBase64(this.binary);
      const { memory, ...calls } = new WebAssembly.Instance(new WebAssembly.Module(binary)).exports;
      const { buffer } = memory as WebAssembly.Memory;
      Object.assign(this, { calls, bytes: new Uint8Array(buffer), cells: new Int32Array(buffer) });
    } catch {
      // There is no WebAssembly, no SIMD or no address space, or a security policy forbids it.
      return false;
    }
    this.state = State.Running;
    return true;
  }
}

function isWorthRescanning({ carry, held, end }: Input): boolean {
  return carry!.isUnwalked && held <= LONGEST_RESCAN &&
    held <= RESCAN_ALLOWANCE + RESCAN_FACTOR * end;
}

function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  // A loop that has not yet been compiled takes longer than compiling the kernel does.
  const { fromBase64 } = Uint8Array as { fromBase64?: typeof decodeBase64 };
  return fromBase64?.(text) ?? encodeLatin1(atob(text));
}
