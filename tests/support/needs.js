/** What some tests need from the machine. Without it they are skipped visibly, except in CI. */

/** `.ci/run` installs everything and sets this, so that a missing tool fails its tests. */
const isSkippingForbidden = Deno.env.get("WEIR_NO_SKIP") === "1";

/** The path of a program, or undefined. Debian keeps nginx outside a plain user's PATH. */
export function which(program) {
  return [...Deno.env.get("PATH").split(":"), "/usr/sbin"].map((dir) => `${dir}/${program}`)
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
  return { ignore: !isSkippingForbidden && !programs.every(which) };
}

/** The folder of public conformance data, which is not part of the project. */
export const CORPUS = Deno.env.get("WEIR_CORPUS");

export const needsCorpus = { ignore: !CORPUS };
