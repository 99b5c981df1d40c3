/** The habits of undici, which has Node's fetch types. */
import { builtin } from "../../../sockets/builtins.ts";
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
