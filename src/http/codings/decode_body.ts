/**
 * A message's body with its codings undone (RFC 9110 §8.4, RFC 9112 §7.2).
 *
 * Each coding is a generator that pulls from the one before it, so nothing is decoded until it is
 * read. Runtimes disagree about data that is cut, damaged or followed by more bytes. So Weir reads
 * the frames of gzip and zstd itself, and hands a decompressor only what lies inside them.
 */
import { checkBytes, isBytes, NO_BYTES } from "../../core/bytes.ts";
import { quote } from "../../core/error.ts";
import { byteReader, type ByteSource, type ChunkReader } from "../../core/source.ts";
import type { Fields } from "../fields.ts";
import type { Chunks } from "./coded_input.ts";
import { decode, decoderFor } from "./decoders.ts";
import { codingError, overLimit } from "./errors.ts";
import { type DecodeBodyOptions, readSettings, type Settings } from "./options.ts";

export type { DecodeBodyOptions };

/** A message that Weir has read, or a `Request`. */
export type CodedMessage =
  & ({ readonly fields: Fields } | { readonly headers: Headers })
  & { readonly body: ByteSource | null };

/** Each coding costs a decompressor and its window, and real messages have one or two. */
const MOST_CODINGS = 5;

/**
 * The body of `message` with the codings that its fields name undone: gzip, deflate, and br and
 * zstd where the runtime has them. It is decoded only as fast as it is read.
 *
 * A coding that cannot be undone throws a `ParseError` at once, and leaves the body unread. Damaged
 * data, and a body over `limits.body`, fail the stream with one.
 */
export function decodeBody(
  message: CodedMessage,
  options: DecodeBodyOptions = {},
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const settings = readSettings(options, "status" in Object(message)), most = settings.limits.body;
  const codings = codingsOf(message);
  checkSupported(codings, settings);
  const source = byteReader(message.body ?? NO_BYTES, options);

  const tooLarge = () => overLimit(settings, "body", most);
  let chunks = chunksOf(source);
  for (const [layer, coding] of codings.entries()) {
    // What one layer gives to the next counts as decoded too.
    if (layer > 0) chunks = bounded(chunks, largestCoded(most), tooLarge);
    chunks = decode(chunks, coding, settings);
  }
  return streamOf(bounded(chunks, most, tooLarge), source);
}

/** The codings in the order of undoing them. The parser has already undone a last `chunked`. */
function codingsOf(message: CodedMessage): string[] {
  const fields = "fields" in Object(message)
    ? (message as { fields: Fields }).fields
    : (message as { headers?: Headers } | undefined)?.headers;
  if (typeof fields?.get !== "function" || message.body === undefined) {
    throw new TypeError("A message must have a body, and fields or headers");
  }
  // An answer to HEAD, or a 304, names the codings of a body that it does not have.
  if (message.body === null || isBytes(message.body) && message.body.length === 0) return [];
  const listed = (name: string) =>
    (fields.get(name) ?? "").split(",").map((coding) => coding.trim().toLowerCase())
      .filter((coding) => coding !== "" && coding !== "identity");
  const transfer = listed("transfer-encoding");
  // A sender that says it twice has still applied it once.
  while (transfer.at(-1) === "chunked") transfer.pop();
  return [...listed("content-encoding"), ...transfer].reverse();
}

function checkSupported(codings: readonly string[], settings: Settings): void {
  const refusal = (detail: string) => codingError(settings, "unsupported-coding", 0, detail);
  if (codings.length > MOST_CODINGS) {
    throw refusal(`${codings.length} codings are stacked, and ${MOST_CODINGS} is the most`);
  }
  const lacking = codings.find((coding) => decoderFor(coding) === undefined);
  if (lacking !== undefined) throw refusal(`this runtime cannot decode ${quote(lacking)}`);
}

/** Coding makes data larger if it is short or does not compress, but never by this much. */
function largestCoded(size: number): number {
  return size * 1.25 + 64 * 1024;
}

async function* chunksOf(source: ChunkReader): Chunks {
  for (let chunk; (chunk = await source.read()) !== null;) {
    checkBytes("A chunk", chunk);
    if (chunk.length > 0) yield chunk;
  }
}

/** Gives the first `most` bytes before it fails, so that cuts do not change what is seen. */
async function* bounded(chunks: Chunks, most: number, tooLarge: () => Error): Chunks {
  let room = Math.floor(most);
  for await (const chunk of chunks) {
    if (room > 0) yield chunk.length > room ? chunk.subarray(0, room) : chunk;
    if ((room -= chunk.length) < 0) throw tooLarge();
  }
}

function streamOf(
  chunks: Chunks,
  source: ChunkReader,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  let isCancelled = false;
  return new ReadableStream({
    async pull(controller): Promise<void> {
      try {
        const { done, value } = await chunks.next();
        if (isCancelled) return;
        // Copied, because a source may reuse its buffer, and a decompressor shares its own.
        if (!done) return controller.enqueue(new Uint8Array(value));
        controller.close();
        // The source is still open if a long tail was abandoned.
        await source.cancel();
      } catch (error) {
        await source.cancel(error).catch(() => {});
        throw error;
      }
    },
    async cancel(reason): Promise<void> {
      isCancelled = true;
      // The source goes first: that ends a read which the decoders may be waiting for.
      await Promise.all([source.cancel(reason), chunks.return()]);
    },
  }, { highWaterMark: 0 });
}
