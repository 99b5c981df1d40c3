/**
 * JSON's kernel. It may give up on any job at any byte, which leaves that byte to the driver, and it
 * reports no errors. A NUL follows the window, and stops every scanner.
 *
 * Start with json/structure.ts, which has the loop that all of the jobs share.
 */
import type { Func } from "../../scripts/gen/kernel/mod.ts";
import { build } from "./json/build.ts";
import { lineFeeds } from "./json/search.ts";
import { pass } from "./json/pass.ts";
import { documents, members } from "./json/sieve.ts";
import { tokens } from "./json/tokens.ts";

export { memory } from "./json/memory.ts";

export const calls: readonly Func[] = [tokens, lineFeeds, pass, build, members, documents];
