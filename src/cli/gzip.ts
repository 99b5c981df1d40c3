/** Recognizes a gzip file, and unpacks it. */
import { ParseError } from "../core/error.ts";
import { Failure } from "./failure.ts";

export const GZIP_MAGIC = [0x1f, 0x8b];

export function isGzip(bytes: Uint8Array): boolean {
  return GZIP_MAGIC.every((byte, at) => bytes[at] === byte);
}

/** The content of all the file's members. It is never held, so it may be of any size. */
export async function* gunzip(body: Iterable<Uint8Array>): AsyncIterable<Uint8Array> {
  // Loaded only now, since most input is not gzip and the command should start quickly.
  const { decodeBody, Fields } = await import("../http/mod.ts");
  const fields = new Fields([["Content-Encoding", "gzip"]]);
  try {
    yield* decodeBody({ fields, body }, { limits: { body: Infinity, overhead: Infinity } });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new Failure(`the gzip file ${problemOf(error)}`, 1);
  }
}

function problemOf({ code, offset, lenient }: ParseError): string {
  if (code === "cut-short") return `is cut short at byte ${offset}`;
  return lenient ? `has other data after its end, at byte ${offset}` : "is damaged";
}
