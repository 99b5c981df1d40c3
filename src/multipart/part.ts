/** One part of a body. */
import type { Body } from "../core/body.ts";
import type { SourceIterator } from "../core/source.ts";
import type { Fields } from "../http/fields.ts";
import type { Head } from "./head.ts";

/**
 * A part. Read its data in one of four ways, before asking for the next part, which passes over
 * what is left.
 */
export interface MultipartPart {
  /** The fields of its head, as Latin-1. */
  readonly fields: Fields;
  /** The name of the form's control. */
  readonly name: string | undefined;
  /** The file's name as the sender gave it, decoded as UTF-8. It is not safe to use as a path. */
  readonly filename: string | undefined;
  /** Its Content-Type, if it has one. */
  readonly contentType: string | undefined;
  /** Its data, as it arrives, in chunks that are yours to keep. */
  readonly body: ReadableStream<Uint8Array<ArrayBuffer>>;
  /** Its data, as views of the source's chunks. Each may be overwritten once the next is asked for. */
  chunks(): SourceIterator<Uint8Array<ArrayBuffer>>;
  /** All its data, up to `limits.value`. */
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
  /** All its data, up to `limits.value`, decoded as UTF-8. Bad bytes become U+FFFD. */
  text(): Promise<string>;
}

export class Part implements MultipartPart {
  readonly fields: Fields;
  readonly name: string | undefined;
  readonly filename: string | undefined;
  readonly contentType: string | undefined;
  readonly #body: Body;

  constructor({ fields, names, contentType }: Head, body: Body) {
    this.fields = fields;
    this.name = names?.name;
    this.filename = names?.filename;
    this.contentType = contentType;
    this.#body = body;
  }

  get body(): ReadableStream<Uint8Array<ArrayBuffer>> {
    return this.#body.takeStream();
  }

  chunks(): SourceIterator<Uint8Array<ArrayBuffer>> {
    return this.#body.chunks();
  }

  bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return this.#body.bytes();
  }

  text(): Promise<string> {
    return this.#body.text();
  }
}
