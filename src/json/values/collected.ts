/** The value that `JsonParser.collect()` asks for: its bytes, and what they stand for. */
import { concat } from "../../core/bytes.ts";
import { decodeReplacing } from "../../core/utf8.ts";
import { BEGIN_ARRAY, END_ARRAY } from "../tokens/bytes.ts";
import type { Driver, JsonToken } from "../tokens/driver.ts";
import { scalarValue } from "../tokens/scalars.ts";
import { Builder } from "./builder.ts";
import { ByteBuffer } from "./byte_buffer.ts";
import { exceededCap } from "./caps.ts";
import { Copier } from "./copier.ts";

export class CollectedValue {
  readonly from: number = 0;
  readonly #driver: Driver;
  readonly #buffer = new ByteBuffer();
  readonly #copier: Copier;
  #builder: Builder | undefined;
  #value: unknown;
  /** The value's only token, while the driver stands on it. */
  #scalar: JsonToken | null = null;

  constructor(driver: Driver) {
    this.#driver = driver;
    this.#copier = new Copier(driver, this.#buffer);
  }

  get bytes(): Uint8Array {
    return this.#buffer.bytes;
  }

  get to(): number {
    return this.#buffer.length;
  }

  get offset(): number {
    return this.#copier.offset;
  }

  /** Starts on the value that the driver's `token` begins. */
  begin(token: JsonToken): void {
    const isScalar = token !== "object" && token !== "array" && this.#driver.pieces === null;
    this.release();
    this.#scalar = isScalar ? token : null;
    this.#copier.begin(token, this.#driver.settings.value);
  }

  /** Call this before a `feed()`, which ends the driver's token. */
  settle(): void {
    this.#scalar = null;
    this.#copier.settle();
  }

  /** True once the value is whole; false if that takes more input. */
  resume(): boolean {
    // The bytes are copied, so nobody needs the pieces of a string.
    this.#driver.discards = this.#driver.settings.pieces;
    if (!this.#copier.resume()) return false;
    const driver = this.#driver, fault = exceededCap(this.bytes, 0, this.to, driver.settings);
    if (fault) throw driver.fail(fault, driver.input.offset);
    return true;
  }

  text(): string {
    return decodeReplacing(this.bytes, 0, this.to);
  }

  value(): unknown {
    if (this.#scalar !== null) return scalarValue(this.#driver, this.#scalar);
    return this.#value ??= this.#build();
  }

  #build(): unknown {
    const builder = this.#builder ??= new Builder(this.#driver.settings);
    const text = this.bytes.subarray(0, this.to);
    builder.open(concat([Uint8Array.of(BEGIN_ARRAY), text, Uint8Array.of(END_ARRAY)]));
    const value = builder.next();
    // It lets go of the text at the array's end.
    builder.next();
    return value;
  }

  release(): void {
    this.#buffer.shift(this.to);
    this.#value = undefined;
  }
}
