/** Builds values from JSON that has been validated. */
import { LONGEST_TEXT } from "../../core/value_limits.ts";
import { Driver, type JsonToken } from "../tokens/driver.ts";
import type { Settings } from "../options.ts";
import { isInteger, numberValue, stringValue, writtenText } from "../tokens/scalars.ts";

type Container = unknown[] | Record<string, unknown>;

const UNLIMITED: Settings = {
  depth: Infinity,
  token: LONGEST_TEXT,
  value: LONGEST_TEXT,
  sequence: false,
  lines: false,
  pieces: false,
  bigint: true,
};

/** A driver over one whole value that has already been held to its limits. */
export function reread(bytes: Uint8Array): Driver {
  const driver = new Driver(UNLIMITED);
  driver.input.feed(bytes);
  driver.input.close();
  return driver;
}

/** What `JSON.parse` would give, but with bigints for the integers that it would round. */
export function exactValue(bytes: Uint8Array): unknown {
  const driver = reread(bytes);
  const result: unknown[] = [];
  const open: Container[] = [result];
  let key = "";
  for (let token; (token = driver.next()) !== null;) {
    if (token === "key") key = stringValue(driver);
    else if (token === "object-end" || token === "array-end") open.pop();
    else {
      const container = token === "object" ? {} : token === "array" ? [] : undefined;
      add(open[open.length - 1], key, container ?? scalarValue(driver, token));
      if (container) open.push(container);
    }
  }
  return result[0];
}

function add(container: Container, key: string, value: unknown): void {
  if (Array.isArray(container)) container.push(value);
  else if (!(key in Object.prototype)) container[key] = value;
  else {
    // Assigning would run the setter of `__proto__`, or fail where the prototype is frozen.
    const property = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(container, key, property);
  }
}

export function scalarValue(driver: Driver, token: JsonToken): unknown {
  if (token === "string") return stringValue(driver);
  if (token !== "number") return token === "null" ? null : token === "true";
  const value = numberValue(driver);
  const isRounded = driver.settings.bigint && isInteger(driver) && !Number.isSafeInteger(value);
  return isRounded ? BigInt(writtenText(driver)) : value;
}
