/** Finds `any` in all that can be reached from a type: members, arguments, results and callbacks. */
import type { IsAny } from "@std/testing/types";

/** The paths at which `T` has `any`, such as `"read.().next.any"`, or `never` if it has none. */
export type Leaks<T> = Given<T, []>;

type Depth = readonly 0[];
type Deeper<D extends Depth> = [...D, 0];

/** Types that refer to themselves are followed this far. */
type Deepest = 10;

/** The platform's own, whose declarations are not ours to mend. */
type Opaque =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | ArrayBufferView
  | ArrayBufferLike
  | Date
  | URL
  | Blob
  | Headers
  | Request
  | Response
  | AbortSignal;

type At<Step, Rest> = `${Step extends string ? Step : "[symbol]"}.${Rest & string}`;

/** What the library gives to a program. */
type Given<T, D extends Depth> = IsAny<T> extends true ? "any"
  : D["length"] extends Deepest ? never
  : T extends Opaque ? never
  : T extends PromiseLike<infer V> ? Given<V, Deeper<D>>
  : T extends ReadableStream<infer V> ? Given<V, Deeper<D>>
  : T extends WritableStream<infer V> ? Taken<V, Deeper<D>>
  : T extends ReadonlyMap<infer K, infer V> ? Given<K | V, Deeper<D>>
  : T extends readonly (infer V)[] ? Given<V, Deeper<D>>
  : T extends { next(): unknown; throw?: unknown } & (Iterable<unknown> | AsyncIterable<unknown>) ?
      | At<"next", Given<Yielded<T>, Deeper<D>>>
      | Members<Omit<T, keyof IteratorObject<0> | keyof AsyncIteratorObject<0>>, D>
  : T extends abstract new (...args: infer A) => infer I ?
      | At<"new", Taken<A[number], Deeper<D>> | Given<I, Deeper<D>>>
      | Members<Omit<T, keyof ErrorConstructor>, D>
  : T extends (...args: never) => unknown ? At<"()", Calls<Overloads<T>, Deeper<D>>>
  : Members<T, D>;

/** Inference sees only the last signature, unless it is asked for several. */
type Overloads<T> = T extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
} ? [A1, R1] | [A2, R2] | [A3, R3] | [A4, R4]
  : never;

type Calls<Call, D extends Depth> = Call extends [readonly (infer Argument)[], infer Result]
  ? Taken<Argument, D> | Given<Result, D>
  : never;

/** With the last result's value, which is `any` unless an iterator's type says otherwise. */
type Yielded<T extends { next(): unknown }> = Awaited<ReturnType<T["next"]>> extends infer R
  ? R extends { value: infer V } ? V : never
  : never;

type Members<T, D extends Depth> = { [K in keyof T]-?: At<K, Given<T[K], Deeper<D>>> }[keyof T];

/** What a program gives to the library. Its callbacks are given things in turn. */
type Taken<T, D extends Depth> = IsAny<T> extends true ? "any"
  : D["length"] extends Deepest ? never
  : T extends Opaque ? never
  : T extends WritableStream<infer V> ? Given<V, Deeper<D>>
  : T extends Iterable<infer V> | AsyncIterable<infer V> ? Taken<V, Deeper<D>>
  : T extends (...args: infer A) => unknown ? At<"()", Given<A[number], Deeper<D>>>
  : { [K in keyof T]-?: At<K, Taken<T[K], Deeper<D>>> }[keyof T];
