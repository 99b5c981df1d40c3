/** What the light classes share: all that they do not do themselves, the real object does. */

/** The runtime's classes, as they were before ours replaced them. */
export const native = {} as {
  Request: typeof Request;
  Response: typeof Response;
  Headers: typeof Headers;
};

type Member = (this: unknown, ...args: unknown[]) => unknown;

/** How to tell an object of a light class, and get the real one that it stands for. */
export interface Lightness<Light> {
  isLight(value: unknown): value is Light;
  realOf(light: Light): object;
}

/**
 * Puts `prototype` under `base`, and gives it each of that one's members. For a light object a
 * member is the class's own if it has one, and else the real object's. For any other it is `base`'s.
 */
export function standIn<Light>(
  prototype: object,
  base: object,
  { isLight, realOf }: Lightness<Light>,
): void {
  Object.setPrototypeOf(prototype, base);
  for (const key of Reflect.ownKeys(base)) {
    const descriptor = Object.getOwnPropertyDescriptor(base, key)!;
    const kind = descriptor.get ? "get" : "value", theirs: Member = descriptor[kind];
    if (key === "constructor" || typeof theirs !== "function") continue;
    const ours: Member = Object.getOwnPropertyDescriptor(prototype, key)?.[kind] ??
      function (...args): unknown {
        const real = realOf(this as Light), member = Reflect.get(real, key);
        return kind === "get" ? member : Reflect.apply(member, real, args);
      };
    const either: Member = function (...args): unknown {
      return Reflect.apply(isLight(this) ? ours : theirs, this, args);
    };
    Object.defineProperties(either, {
      name: { value: theirs.name },
      length: { value: theirs.length },
    });
    Object.defineProperty(prototype, key, { ...descriptor, [kind]: either });
  }
}
