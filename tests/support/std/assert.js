/**
 * Stands in for the part of `@std/assert` that the tests use, where JSR is out of reach. Each
 * function has the real one's signature and is at least as strict.
 */
import strict from "node:assert/strict";

export function assert(condition, message) {
  strict.ok(condition, message ?? "expected a truthy value");
}

export function assertEquals(actual, expected, message) {
  withMessage(message, () => strict.deepEqual(actual, expected));
}

export function assertStrictEquals(actual, expected, message) {
  withMessage(message, () => strict.equal(actual, expected));
}

export function assertMatch(actual, expected, message) {
  withMessage(message, () => strict.match(actual, expected));
}

export function assertStringIncludes(actual, expected, message) {
  const problem = `${JSON.stringify(actual)} does not include ${JSON.stringify(expected)}`;
  withMessage(message, () => strict.ok(actual.includes(expected), problem));
}

export function assertThrows(fn, ErrorClass, messageIncludes, message) {
  try {
    fn();
  } catch (error) {
    return checkError(error, ErrorClass, messageIncludes, message);
  }
  strict.fail(`expected the function to throw: ${message ?? fn}`);
}

export async function assertRejects(fn, ErrorClass, messageIncludes, message) {
  // As in the real one, throwing instead of rejecting is a failure.
  const promise = fn();
  strict.equal(typeof promise?.then, "function", "expected a promise");
  try {
    await promise;
  } catch (error) {
    return checkError(error, ErrorClass, messageIncludes, message);
  }
  strict.fail(`expected the function to reject: ${message ?? fn}`);
}

function checkError(error, ErrorClass, messageIncludes, message) {
  if (typeof ErrorClass !== "function") return error;
  if (!(error instanceof ErrorClass)) {
    throw new Error(`expected a ${ErrorClass.name}: ${message ?? error}`, { cause: error });
  }
  if (messageIncludes) assertStringIncludes(error.message, messageIncludes, message);
  return error;
}

function withMessage(message, check) {
  try {
    check();
  } catch (error) {
    throw message === undefined ? error : new Error(`${message}\n${error.message}`);
  }
}
