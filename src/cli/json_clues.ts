/** Guesses from the start of the input which flags it needs. */
import { decodeLatin1 } from "../core/latin1.ts";
import { Failure, type FlagValues } from "./command.ts";
import type { InputOptions } from "./reader.ts";

/** So much of the input's start is searched. */
const START_BYTES = 4096;

const RS = "\x1e";

/** Words or a code fence, and later the start of an object or of a list of records or strings. */
const PROSE_AND_JSON = /^\s*(?:[a-z]|```|<think>)[^]*(?:\{\s*"|\[\s*[{"])/i;

/** The command has read on past the bad byte, and so can see more than the error does. */
export function explainerFor({ embedded, sequence, lines }: FlagValues): InputOptions["explain"] {
  if (embedded || sequence || lines) return undefined;
  return ({ switches, option, limit }, { bytes, start }) => {
    if (start > 0 || switches || option || limit) return;
    const text = decodeLatin1(bytes, 0, Math.min(bytes.length, START_BYTES));
    if (text.startsWith(RS)) return "Try --sequence --allow recordSeparators.";
    if (PROSE_AND_JSON.test(text)) return "Try --embedded, if the JSON lies in other text.";
  };
}

/** The first line ends by opening a container, and the second is indented or ends in a comma. */
const INDENTED = /^\s*(?:[^\n]*[[,:][ \t]*)?[[{][ \t\r]*\n(?:[ \t]|[^\n]*,\r?\n)/;

/** One document on many lines is nearly all bad lines, and to report each would help nobody. */
export async function* refusingIndented(
  chunks: AsyncIterable<Uint8Array>,
): AsyncIterable<Uint8Array> {
  let start = "";
  for await (const chunk of chunks) {
    const count = Math.min(chunk.length, START_BYTES - start.length);
    start += decodeLatin1(chunk, 0, count);
    // Without its byte-order mark and its NULs, the ASCII of any encoding looks the same.
    if (count > 0 && INDENTED.test(start.replace(/^[\x80-\xff]+/, "").replaceAll("\0", ""))) {
      throw new Failure(
        "this is not JSON Lines: a document goes on past the first line.\n" +
          "Drop --lines. For the elements of an array, use --path '$[*]'; " +
          "for several such documents, --sequence.",
        1,
      );
    }
    yield chunk;
  }
}
