/** The habits of undici, which has Node's fetch types. */
import { builtin, hasBuiltins } from "../../../sockets/builtins.ts";
import { codingsIn, type FetchRuntime } from "./types.ts";

const DECODED = ["gzip", "x-gzip", "deflate", "br"];

/** Each signal's clones, so that they live as long as it can abort them. */
const clones = /* @__PURE__ */ new WeakMap<AbortSignal, Request[]>();

export const nodeRuntime: FetchRuntime = {
  /** undici undoes all of the codings or none. */
  decodes: (list) =>
    codingsIn(list).every((coding) => DECODED.includes(coding) || coding === "zstd" && hasZstd()),

  /**
   * Nothing holds the controller of a clone's signal, so it is soon collected. A request that is
   * constructed with a signal holds its own, for as long as the request itself is held.
   */
  mendClone({ url, method, headers, body }, { signal }): Request {
    const init = { method, headers, body, signal, duplex: "half" };
    const clone = new Request(url, init);
    if (!clones.has(signal)) clones.set(signal, []);
    clones.get(signal)!.push(clone);
    return clone;
  },
};

function hasZstd(): boolean {
  const [major, minor] = (builtin("node:process").versions.undici ?? "").split(".").map(Number);
  return major > 7 || major === 7 && minor >= 11;
}

/** Deno, Bun and Workers imitate Node's modules, but have fetch types of their own. */
export function isNode(): boolean {
  if (!hasBuiltins() || "Deno" in globalThis || "Bun" in globalThis) return false;
  return Boolean(builtin("node:process").versions.undici);
}

/** Whether a stream has been read or cancelled, which no web API tells. */
export function isDisturbed(stream: ReadableStream): boolean {
  const streams = builtin("node:stream" as never) as { isDisturbed(stream: unknown): boolean };
  return streams.isDisturbed(stream);
}

/**
 * Before Node 24, undici keeps the state of `sample` under symbols. Forwarding those lets a `fetch`
 * or a subclass that has not been told of light requests take one all the same.
 */
export function shareState<Light>(
  prototype: Light,
  sample: Request,
  realOf: (light: Light) => Request,
): void {
  for (const key of Object.getOwnPropertySymbols(sample)) {
    Object.defineProperty(prototype, key, {
      get(this: Light): unknown {
        return Reflect.get(realOf(this), key);
      },
    });
  }
}
