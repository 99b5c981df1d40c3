/**
 * Runs a WebAssembly kernel. A window of some parser's input is copied to the kernel's memory, the
 * kernel scans many tokens in one call, and it leaves a record for each on a tape.
 *
 * All parsers of a format share one kernel. A parser that finds the window taken by another does
 * not ask for the same bytes again, but reads them without the kernel. So however parsers take
 * turns, each pays for a window only once.
 */
import { IS_LITTLE_ENDIAN } from "./bytes.ts";
import type { Input } from "./input.ts";
import { unpackKernel } from "./kernel_binary.ts";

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

  /**
   * The most bytes in the first window of a chunk (or after a jump in it), and in later ones. Only
   * tests change these, so that many tokens cross an edge.
   */
  firstWindow: number;
  laterWindow: number = LARGEST_WINDOW;

  protected readonly window: number;
  private readonly binary: string;
  private readonly firstRecord: number;
  private state: State = State.Uncompiled;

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

  /** Copies the next bytes of `input` to the window. */
  load(input: Input): void {
    this.loadAt(input, this.window);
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

  /** What the window has before `address` stays there. */
  protected loadAt(input: Input, address: number): void {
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

  private compile(): boolean {
    if (this.state === State.Unavailable) return false;
    this.state = State.Unavailable;
    if (!IS_LITTLE_ENDIAN) return false;
    try {
      const binary = unpackKernel(this.binary);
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
