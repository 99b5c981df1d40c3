/** Reads a list of URIs, one a line, as an editor or a spreadsheet saves it: with LF, CRLF or CR. */
import { Transcoder } from "../json/text/transcoder.ts";
import { trim } from "../uri/escape.ts";
import { Failure } from "./failure.ts";

const CR = 0x0d, LF = 0x0a;

export interface Line {
  readonly number: number;
  /** Without the blanks around it. */
  readonly text: string;
  readonly isUtf16: boolean;
}

/** A line that grows past `longest` is given unfinished, to be refused, and is the last. */
export async function* lines(
  chunks: AsyncIterable<Uint8Array>,
  longest: number,
): AsyncIterable<Line> {
  const transcoder = new Transcoder();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let number = 1, held = "", isAfterCr = false;

  function add(bytes: Uint8Array, stream: boolean): void {
    try {
      held += decoder.decode(bytes, { stream });
    } catch {
      throw new Failure(`line ${number} is not ${transcoder.isUtf16 ? "UTF-16" : "UTF-8"}`, 1);
    }
  }

  function line(): Line {
    return { number, text: trim(held, isBlank), isUtf16: transcoder.isUtf16 };
  }

  for await (const chunk of chunks) {
    const bytes = transcoder.push(chunk);
    let at = 0;
    for (let end = 0; end < bytes.length; end++) {
      const byte = bytes[end], endsCrlf = isAfterCr && byte === LF;
      isAfterCr = byte === CR;
      if (byte !== CR && byte !== LF) continue;
      if (!endsCrlf) {
        add(bytes.subarray(at, end + 1), true);
        yield line();
        number++;
        held = "";
      }
      at = end + 1;
    }
    add(bytes.subarray(at), true);
    if (held.length <= 2 * longest) continue;
    const { text } = line();
    if (text.length > longest) return yield line();
    // The excess is blanks. Enough stay at the end that any more text would pass the limit.
    const start = text === "" ? held.length : held.indexOf(text[0]);
    held = held.slice(start, start + longest);
  }
  add(transcoder.flush(), false);
  yield line();
}

function isBlank(code: number): boolean {
  return " \t\r\n".includes(String.fromCharCode(code));
}
