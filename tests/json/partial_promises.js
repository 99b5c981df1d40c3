/** What `PartialJsonParser` promises after every piece. The tests and the fuzzer share it. */
import { assertSame, stringify } from "../fuzz/agreement.js";

const isContainer = (value) => typeof value === "object" && value !== null;

/** Whether `later` is `earlier` grown: longer strings, more members, and nothing taken back. */
function hasGrownInto(earlier, later) {
  if (earlier === undefined) return true;
  if (typeof earlier === "string") return typeof later === "string" && later.startsWith(earlier);
  if (!isContainer(earlier)) return Object.is(earlier, later);
  return isContainer(later) && Array.isArray(earlier) === Array.isArray(later) &&
    Object.keys(earlier).every((key) =>
      Object.hasOwn(later, key) && hasGrownInto(earlier[key], later[key])
    );
}

/** Checks that `snapshot` has copies along `path`, and shares all else with `value`. */
function checkSharing(snapshot, value, path) {
  if (!isContainer(value)) return;
  assertSame(snapshot === value, path === null, "only what is open is copied");
  if (path === null) return;
  for (const key of Object.keys(value)) {
    const isOpen = path.length > 0 && key === String(path[0]);
    checkSharing(snapshot[key], value[key], isOpen ? path.slice(1) : null);
  }
}

/**
 * Pushes `pieces` and ends, and returns `{ value, error }`. A repeated key replaces its value, so
 * growth is checked only if `onlyGrows`.
 */
export function pushAll(parser, pieces, onlyGrows) {
  const snapshots = [];
  let error;
  try {
    for (const piece of pieces) {
      parser.push(piece);
      const { value, path } = parser, snapshot = parser.snapshot();
      assertSame(snapshot, value, "a snapshot differs from the value");
      checkSharing(snapshot, value, path);
      const open = path?.reduce((inner, key) => inner[key], value);
      assertSame(path === null || typeof open === "string" || isContainer(open), true, "bad path");
      snapshots.push([snapshot, stringify(snapshot)]);
    }
    assertSame(parser.end() === parser.value, true, "end() gives another value");
    assertSame(parser.path, null, "something is open after the end");
  } catch (thrown) {
    if (thrown.name !== "ParseError") throw thrown;
    error = { code: thrown.code, message: thrown.message };
  }
  for (const [index, [snapshot, text]] of snapshots.entries()) {
    assertSame(stringify(snapshot), text, "a snapshot has changed");
    const later = snapshots[index + 1]?.[0] ?? parser.value;
    if (onlyGrows) assertSame(hasGrownInto(snapshot, later), true, "something was taken back");
  }
  return { value: parser.value, error };
}
