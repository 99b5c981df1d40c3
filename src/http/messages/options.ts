/** The limits that a layer above the parser has of its own, and their errors. */
import { limitError, type ParseError } from "../../core/error.ts";
import { readLimits } from "../../core/options.ts";
import { DEFAULT_LIMITS, type HttpOptions } from "../parsing/options.ts";

/** The default of `limits.interims`. A head takes many times more memory than its bytes do. */
export const INTERIMS_LIMIT = 2 ** 20;

export function interimsError(most: number, offset: number): ParseError {
  return limitError("Too many 1xx responses", { limit: "interims", most, offset, status: 502 });
}

/** For a body over `most`, which is `valueLimit` unless a string's own limit has come first. */
export function valueError(
  most: number,
  offset: number,
  valueLimit: number,
  status: number,
): ParseError {
  const ceiling = most < valueLimit ? most : undefined;
  return limitError("Body too large to hold in memory", {
    limit: "value",
    most,
    ceiling,
    offset,
    status,
  });
}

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
