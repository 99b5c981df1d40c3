/**
 * A kernel that also scans cut tokens. The start of such a token stays in the window, the next chunk
 * is copied in behind it, and the token is scanned again from its first byte.
 *
 * Only this class can leave a token in the window, and its `load()` rescues that token before it
 * overwrites anything. So no caller has to know whether one is there.
 */
import { copy } from "./bytes.ts";
import { Carry } from "./carry.ts";
import type { Input } from "./input.ts";
import { Kernel, LARGEST_WINDOW } from "./kernel.ts";

// Engines fold local constants into the code, which they do not do for imports.
const LARGEST = LARGEST_WINDOW, fetchDeferred = Carry.fetchDeferred;

/**
 * A cut token is scanned again with each chunk, but only while it is at most 1024 + 16 times that
 * chunk's length, which keeps the cost linear, and at most 16 KiB, which keeps it in the window.
 */
const RESCAN_ALLOWANCE = 1024;
const RESCAN_FACTOR = 16;
const LONGEST_RESCAN = 16 * 1024;

/** The tables keep a longer token once they have begun it, or they would start over each time. */
const LONGEST_TAKEN_BACK = 64;

export class RescanningKernel<Calls> extends Kernel<Calls> {
  /** It does not want the rest of a held token that the tables should finish. */
  override wants(input: Input): boolean {
    return (input.held <= LONGEST_TAKEN_BACK || isWorthRescanning(input)) && super.wants(input);
  }

  /** The bytes that `input` holds come first in the window. */
  override load(input: Input): void {
    const { held } = input;
    const isInPlace = held > 0 && input.carry!.isDeferred && this.end < this.window + LARGEST;
    if (!isInPlace) {
      fetchDeferred();
      if (held > 0) copy(input.carry!.bytes, 0, held, this.bytes, this.window);
    }
    this.loadAt(input, isInPlace ? this.end : this.window + held);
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

  private defer(input: Input, stop: number): Carry {
    const carry = input.carry ??= Carry.borrow();
    carry.defer(this.bytes, this.origin + input.at - input.held, this.origin + stop);
    return carry;
  }
}

function isWorthRescanning({ carry, held, end }: Input): boolean {
  return carry!.isUnwalked && held <= LONGEST_RESCAN &&
    held <= RESCAN_ALLOWANCE + RESCAN_FACTOR * end;
}
