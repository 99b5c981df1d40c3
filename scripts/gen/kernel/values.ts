/**
 * The typed expressions of a kernel. Each holds WebAssembly text, which is evaluated wherever the
 * expression is used. Integers are unsigned, unless a method's name says otherwise.
 */

export type Int = I32 | number;
export type Long = I64 | bigint | number;

export class Value {
  constructor(readonly code: string) {}
}

abstract class Integer<Self extends Value, Operand extends Value | bigint | number> extends Value {
  abstract readonly type: "i32" | "i64";
  protected abstract like(code: string): Self;

  add = (other: Operand): Self => this.like(this.#binary("add", other));
  sub = (other: Operand): Self => this.like(this.#binary("sub", other));
  mul = (other: Operand): Self => this.like(this.#binary("mul", other));
  div = (other: Operand): Self => this.like(this.#binary("div_u", other));
  and = (other: Operand): Self => this.like(this.#binary("and", other));
  or = (other: Operand): Self => this.like(this.#binary("or", other));
  xor = (other: Operand): Self => this.like(this.#binary("xor", other));
  /** As in JavaScript, a shift takes its count modulo the width. */
  shl = (count: Operand): Self => this.like(this.#binary("shl", count));
  shr = (count: Operand): Self => this.like(this.#binary("shr_u", count));

  eq = (other: Operand): I32 => new I32(this.#binary("eq", other));
  ne = (other: Operand): I32 => new I32(this.#binary("ne", other));
  lt = (other: Operand): I32 => new I32(this.#binary("lt_u", other));
  le = (other: Operand): I32 => new I32(this.#binary("le_u", other));
  gt = (other: Operand): I32 => new I32(this.#binary("gt_u", other));
  ge = (other: Operand): I32 => new I32(this.#binary("ge_u", other));
  ltSigned = (other: Operand): I32 => new I32(this.#binary("lt_s", other));

  isZero = (): I32 => new I32(`(${this.type}.eqz ${this.code})`);
  leadingZeros = (): Self => this.like(`(${this.type}.clz ${this.code})`);
  trailingZeros = (): Self => this.like(`(${this.type}.ctz ${this.code})`);
  countOnes = (): Self => this.like(`(${this.type}.popcnt ${this.code})`);

  #binary(operator: string, other: Operand): string {
    const operand = other instanceof Value ? other.code : `(${this.type}.const ${other})`;
    return `(${this.type}.${operator} ${this.code} ${operand})`;
  }
}

/** An address, a count or a condition, which holds unless it is 0. */
export class I32 extends Integer<I32, Int> {
  readonly type = "i32";
  protected like = (code: string): I32 => new I32(code);
  toI64 = (): I64 => new I64(`(i64.extend_i32_u ${this.code})`);
}

export class I64 extends Integer<I64, Long> {
  readonly type = "i64";
  protected like = (code: string): I64 => new I64(code);
  /** The low half. */
  toI32 = (): I32 => new I32(`(i32.wrap_i64 ${this.code})`);
  /** The nearest double. */
  toF64 = (): F64 => new F64(`(f64.convert_i64_u ${this.code})`);
}

export class F64 extends Value {
  div = (other: F64): F64 => new F64(`(f64.div ${this.code} ${other.code})`);
  bits = (): I64 => new I64(`(i64.reinterpret_f64 ${this.code})`);
}

/** Sixteen bytes. */
export class Vector extends Value {
  /** Bit `n` is set if byte `n` of the two differs. */
  differences = (other: Vector): I32 =>
    new I32(`(i32.xor (i8x16.bitmask (i8x16.eq ${this.code} ${other.code})) (i32.const 0xffff))`);
}

export function int(value: Int): I32 {
  return value instanceof I32 ? value : new I32(`(i32.const ${value})`);
}

export function long(value: Long): I64 {
  return value instanceof I64 ? value : new I64(`(i64.const ${value})`);
}

/** Takes no branch, so both values are evaluated. */
export function select(condition: I32, ifSo: Int, ifNot: Int): I32 {
  return new I32(`(select ${int(ifSo).code} ${int(ifNot).code} ${condition.code})`);
}
