/** What some tests need from the machine. Without it they are skipped visibly, except in CI. */

const isGranted = (name) => Deno.permissions.querySync({ name }).state === "granted";

/** False under a plain `deno test`. */
const hasAccess = ["read", "write", "net", "env", "run", "sys"].every(isGranted);

/** Registers a test that uses files, sockets or other processes, and so needs `--allow-all`. */
export const systemTest = hasAccess ? Deno.test : Deno.test.ignore;

/** An environment variable, or undefined if there is none or it may not be read. */
export function variable(name) {
  return isGranted("env") ? Deno.env.get(name) : undefined;
}

/** `.ci/run` installs everything and sets this, so that a missing tool fails its tests. */
const isSkippingForbidden = variable("WEIR_NO_SKIP") === "1";

/** The path of a program, or undefined. Debian keeps nginx outside a plain user's PATH. */
export function which(program) {
  if (!hasAccess) return undefined;
  return [...variable("PATH").split(":"), "/usr/sbin"].map((dir) => `${dir}/${program}`)
    .find((path) => {
      try {
        return Deno.statSync(path).isFile;
      } catch {
        return false;
      }
    });
}

/** Test options: `Deno.test("…", needs("curl"), () => …)`. */
export function needs(...programs) {
  return { ignore: !hasAccess || !isSkippingForbidden && !programs.every(which) };
}

/** The folder of public conformance data, which is not part of the project. */
export const CORPUS = hasAccess ? variable("WEIR_CORPUS") : undefined;

export const needsCorpus = { ignore: !CORPUS };
