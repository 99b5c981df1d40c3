/** Rewrites as strict JSON a string that only a lenient switch has let through. */
import { goodEscape, QUIRK_BAD_ESCAPE, QUIRK_CONTROL_BYTE } from "../../../gen/json.ts";
import { ByteBuffer } from "../../core/byte_buffer.ts";
import { encodeLatin1 } from "../../core/latin1.ts";
import { matchPrefix, stoppedAt } from "../../core/walk.ts";
import * as Byte from "./bytes.ts";

/** What a driver tells whoever copies its input, so that the copy is strict JSON. */
export interface Mender {
  /** `chunk[from, to)` is a comment, or part of one. */
  dropComment(from: number, to: number): void;
  /** The last comma before `chunk[at]` has no element or member after it. */
  dropComma(at: number): void;
  /** The `length` bytes before `chunk[at]` are a string that needs mending. */
  mendString(at: number, length: number): void;
}

/** The escape of each byte that has needed one. */
const escapes: Uint8Array[] = [];

/** Whether a string in which these actions have fired is not strict JSON. */
export function needsMending(actions: number): boolean {
  return (actions & (1 << QUIRK_CONTROL_BYTE | 1 << QUIRK_BAD_ESCAPE)) !== 0;
}

/** A copy of a string, or of whole characters of one, with those bytes escaped that must be. */
export function mended(bytes: Uint8Array, from: number, to: number): Uint8Array {
  const text = new ByteBuffer(to - from + 8);
  for (let at = from; at < to; at++) {
    const byte = bytes[at];
    if (byte >= Byte.SPACE && byte !== Byte.BACKSLASH) continue;
    if (matchPrefix(goodEscape, bytes, at, to)) at = stoppedAt() - 1;
    else {
      text.append(bytes, from, at);
      text.append(escapes[byte] ??= escapeOf(byte));
      from = at + 1;
    }
  }
  text.append(bytes, from, to);
  return text.bytes.subarray(0, text.length);
}

function escapeOf(byte: number): Uint8Array {
  return encodeLatin1(JSON.stringify(String.fromCharCode(byte)).slice(1, -1));
}
