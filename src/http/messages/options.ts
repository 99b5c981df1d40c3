/** The limits that a layer above the parser has of its own. */
import { readLimits } from "../../core/options.ts";
import { DEFAULT_LIMITS, type HttpOptions } from "../parsing/options.ts";

/** Takes the limit `name` out of `options`, since the parser refuses limits that it does not know. */
export function splitLimit(
  options: HttpOptions | undefined,
  name: string,
  byDefault: number,
): [parserOptions: HttpOptions | undefined, limit: number] {
  if (options?.limits === undefined) return [options, byDefault];
  const defaults: Record<string, number> = { ...DEFAULT_LIMITS, [name]: byDefault };
  const { [name]: limit, ...limits } = readLimits(defaults, options.limits as typeof defaults);
  return [{ lenient: options.lenient, ...options, limits }, limit];
}
