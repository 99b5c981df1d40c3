/**
 * A kernel's memory, and the names that the kernel shares with its driver. Regions and records are
 * declared by their sizes and placed one after another, so that none can overlap.
 */
import { GeneratorError } from "../error.ts";
import { currentModule, emit, Variable } from "./statements.ts";
import { TABLES_END } from "./tables.ts";
import { type I32, I64, type Int, int, type Long, long, Vector } from "./values.ts";

/** A cell has 32 bits. */
export const CELL = 4;

const PAGE = 0x10000;
const CACHE_LINE = 64;

export interface Region {
  readonly start: number;
  readonly end: number;
}

/** Cells that belong together, wherever they lie. */
export interface RecordType<Field extends string> {
  /** In bytes. */
  readonly size: number;
  at(address: Int, offset?: number): Record<Field, Variable>;
}

export class Memory {
  /** What the generated module exports. */
  readonly constants: Map<string, number> = new Map();
  #free = TABLES_END;

  get pages(): number {
    return Math.ceil(this.#free / PAGE);
  }

  /** Exports each of `values` under its name. */
  share<const Values extends Record<string, number>>(values: Values): Values {
    for (const [name, value] of Object.entries(values)) {
      if (this.constants.has(name)) throw new GeneratorError(`the name ${name} is declared twice`);
      this.constants.set(name, value);
    }
    return values;
  }

  /**
   * Exports `NAME` and `NAME_END`, in bytes. Vectors reach past the bytes that they are meant for,
   * so a cache line is left free after each region.
   */
  region(name: string, size: number): Region {
    if (!(size > 0)) throw new GeneratorError(`the region ${name} would overlap the one before it`);
    const start = this.#place(size + CACHE_LINE), end = start + size;
    this.share({ [name]: start, [`${name}_END`]: end });
    return { start, end };
  }

  /** Exports the index of each field, `lastStop` as `LAST_STOP_CELL`, and their count as `NAME`. */
  record<const Field extends string>(name: string, fields: readonly Field[]): RecordType<Field> {
    this.share({ [name]: fields.length });
    return this.#layOut(fields, 0);
  }

  /** One record at a fixed place. The index that is exported counts from the start of memory. */
  cells<const Field extends string>(fields: readonly Field[]): Record<Field, Variable> {
    const start = this.#place(CELL * fields.length);
    return this.#layOut(fields, start / CELL).at(0);
  }

  #layOut<Field extends string>(fields: readonly Field[], first: number): RecordType<Field> {
    fields.forEach((field, index) => {
      this.share({ [`${field.replace(/[A-Z]/g, "_$&").toUpperCase()}_CELL`]: first + index });
    });
    const at = (address: Int, offset: number = 0) =>
      Object.fromEntries(
        fields.map((field, index) => [field, cellAt(address, offset + CELL * (first + index))]),
      ) as Record<Field, Variable>;
    return { size: CELL * fields.length, at };
  }

  #place(size: number): number {
    const start = this.#free;
    this.#free += Math.ceil(size / CACHE_LINE) * CACHE_LINE;
    return start;
  }
}

function access(instruction: string, address: Int, offset: number, value?: string): string {
  const operands = [offset > 0 && `offset=${offset}`, int(address).code, value];
  return `(${instruction} ${operands.filter(Boolean).join(" ")})`;
}

export function cellAt(address: Int, offset: number = 0): Variable {
  const store = (value: string): string => access("i32.store", address, offset, value);
  return new Variable(access("i32.load", address, offset), store);
}

export function byteAt(address: Int, offset: number = 0): Variable {
  const store = (value: string): string => access("i32.store8", address, offset, value);
  return new Variable(access("i32.load8_u", address, offset), store);
}

/** Eight bytes, of which the first is the lowest. */
export function longAt(address: Int, offset: number = 0): I64 {
  return new I64(access("i64.load", address, offset));
}

export function storeLong(address: Int, value: Long): void {
  emit(access("i64.store", address, 0, long(value).code));
}

export function vectorAt(address: Int, offset: number = 0): Vector {
  return new Vector(access("v128.load", address, offset));
}

export function storeVector(address: Int, offset: number, value: Vector): void {
  emit(access("v128.store", address, offset, value.code));
}

/** The one of `values` at `index`. They lie with the grammars' tables. */
export function lookUp(values: readonly bigint[], index: I32): I64 {
  const bytes = new Uint8Array(BigUint64Array.from(values).buffer);
  return longAt(index.shl(3), currentModule().tables.place([...bytes]));
}
