/**
 * A sieve cannot tell whether a value passes a filter, and cannot give one value inside another. So
 * it **holds** such a value: it copies it to the batch behind a header, for the refiner to look at.
 *
 * ```text
 * , MARK node preview-length length offset {"state":"paid"} {"id": 7, "state": "paid", "n": 2}
 * ```
 *
 * The **preview** has only what the filters name, so that a value which fails them is not read
 * again. Only the kernel writes one; otherwise its length is 0.
 */
import * as layout from "../../../gen/json_kernel.ts";
import type { ByteBuffer } from "../values/byte_buffer.ts";

export const MARK: number = layout.HELD_MARK;

/** Where each field lies in the header, and its length. The offset is a double. */
export const NODE_FIELD: number = 1 + 4 * layout.HELD_NODE_CELL;
export const PREVIEW_FIELD: number = 1 + 4 * layout.PREVIEW_LENGTH_CELL;
export const LENGTH_FIELD: number = 1 + 4 * layout.HELD_LENGTH_CELL;
export const OFFSET_FIELD: number = 1 + 4 * layout.HELD_OFFSET_CELL;
export const HEADER: number = 1 + 4 * layout.HELD;

const header = /* @__PURE__ */ new Uint8Array(HEADER), fields = /* @__PURE__ */ viewOf(header);

export function viewOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}

export function leaveRoomForHeader(text: ByteBuffer): void {
  text.append(header, 0, HEADER);
}

/** Fills in the header of the value that takes the last `length` bytes of `text`. */
export function writeHeader(text: ByteBuffer, node: number, length: number, offset: number): void {
  header[0] = MARK;
  fields.setInt32(NODE_FIELD, node, true);
  fields.setInt32(LENGTH_FIELD, length, true);
  fields.setFloat64(OFFSET_FIELD, offset, true);
  text.bytes.set(header, text.length - length - HEADER);
}
