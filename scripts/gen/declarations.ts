/** Refuses a grammar whose names would not do as those of its module. */
import { GeneratorError } from "./error.ts";

/** What a module cannot declare, and the globals that generated code relies on. */
const RESERVED = `arguments await break case catch class const continue debugger default delete do
  else enum eval export extends false finally for function if implements import in instanceof
  interface let new null package private protected public return static super switch this throw
  true try typeof var void while with yield globalThis undefined Int32Array Math RegExp Uint8Array`;

/** What every module imports. */
const IMPORTED = ["byteClass", "Machine", "machine", "registers", "spread"];

export class Declarations {
  /** What has taken each name, in words. */
  readonly #owners = new Map<string, string>([
    ...RESERVED.split(/\s+/).map((name) => [name, "JavaScript"] as const),
    ...IMPORTED.map((name) => [name, "the generator"] as const),
  ]);

  /** Notes the names that `code` declares for `owner`, such as `the action "a"`, and returns it. */
  add(owner: string, code: string): string {
    for (const [, name] of code.matchAll(/^(?:export )?(?:const|function) (\w*)/gm)) {
      const rival = /^\D/.test(name) ? this.#owners.get(name) : "numbers";
      if (rival !== undefined) {
        throw new GeneratorError(
          `${owner} would be called ${name}, which is reserved for ${rival}; rename it`,
        );
      }
      this.#owners.set(name, owner);
    }
    return code;
  }
}
