/** A `Response` that only keeps its arguments, so that the server can send them as they are. */
import type { Reply } from "../../types.ts";
import { type Contents, TEXT_TYPE } from "../runtimes/types.ts";
import { LightHeaders } from "./headers.ts";
import { plainBody, type PlainHead, plainHead, type WholeBody } from "./response_init.ts";
import { type Lightness, native } from "./stand_in.ts";

/** What the class tells the server. They are no static methods, since the class becomes a global. */
export let responses: Lightness<LightResponse> & {
  quickReply(response: Response): Reply | undefined;
  contentsOf(response: Response): Contents | undefined;
};

/**
 * What the streams of whole bodies hold. Middleware often makes a response anew of another's `body`,
 * which then need not be read back.
 */
const wholeBodies = /* @__PURE__ */ new WeakMap<ReadableStream, WholeBody>();

export class LightResponse {
  /** `null` if the arguments were not plain, and then the real object is there from the start. */
  #head: PlainHead | null;
  #body: WholeBody | null;
  #headers: LightHeaders | null = null;
  #real: Response | null = null;

  constructor(body: BodyInit | null = null, init: ResponseInit | undefined = undefined) {
    const whole = plainBody(body), type = typeof body === "string" ? TEXT_TYPE : undefined;
    this.#head = whole === undefined ? null : plainHead(init, whole !== null, type);
    this.#body = whole ?? null;
    if (this.#head === null) this.#real = new native.Response(body, init);
  }

  static json(...args: [data: unknown, init?: ResponseInit]): LightResponse | Response {
    const head = args.length > 0 ? plainHead(args[1], true, "application/json") : null;
    if (head === null) return native.Response.json(...args);
    const text: string | undefined = JSON.stringify(args[0]);
    return text === undefined ? native.Response.json(undefined) : LightResponse.#of(head, text);
  }

  get status(): number {
    return (this.#head ?? this.#real!).status;
  }

  get statusText(): string {
    return (this.#head ?? this.#real!).statusText;
  }

  get ok(): boolean {
    return this.#real?.ok ?? this.#head!.status < 300;
  }

  get headers(): LightHeaders | Headers {
    return this.#headers ?? this.#real?.headers ??
      (this.#headers = new LightHeaders(this.#head!.fields));
  }

  get bodyUsed(): boolean {
    return this.#real?.bodyUsed ?? false;
  }

  clone(): LightResponse | Response {
    if (!this.#isAsMade) return this.#build().clone();
    return LightResponse.#of(this.#head!, this.#body);
  }

  get #isAsMade(): boolean {
    return this.#real === null && (this.#headers === null || LightHeaders.isUnbuilt(this.#headers));
  }

  get #headerList(): Iterable<[string, string]> {
    return this.#headers === null ? this.#head!.fields : LightHeaders.listOf(this.#headers);
  }

  #build(): Response {
    if (this.#real !== null) return this.#real;
    const { status, statusText } = this.#head!, body = this.#body;
    const real = new native.Response(body, { status, statusText }), { headers } = real;
    // The type that text implies may have been replaced or deleted.
    headers.delete("content-type");
    for (const header of this.#headerList) headers.append(header[0], header[1]);
    if (this.#headers !== null) LightHeaders.follow(this.#headers, headers);
    if (body !== null) wholeBodies.set(real.body!, body);
    return this.#real = real;
  }

  static #of(head: PlainHead, body: WholeBody | null): LightResponse {
    const response = new LightResponse();
    response.#head = head;
    response.#body = body;
    return response;
  }

  static {
    const isLight = (value: unknown): value is LightResponse =>
      typeof value === "object" && value !== null && #head in value;
    // A subclass may give answers of its own.
    const isPlain = (value: unknown): value is LightResponse =>
      isLight(value) && value.constructor === LightResponse;

    responses = {
      isLight,
      realOf: (response) => response.#build(),

      quickReply(response: unknown): Reply | undefined {
        if (!isPlain(response) || !response.#isAsMade) return undefined;
        const { status, statusText, fields } = response.#head!;
        if (fields.has("content-length") || fields.has("transfer-encoding")) return undefined;
        return { status, reason: statusText || undefined, fields, body: response.#body };
      },

      contentsOf(response: unknown): Contents | undefined {
        if (!isPlain(response)) return undefined;
        const real = response.#real;
        if (real === null) return { headers: response.#headerList, whole: response.#body };
        const whole = real.body?.locked === false ? wholeBodies.get(real.body) : undefined;
        return whole === undefined ? undefined : { headers: real.headers, whole };
      },
    };
  }
}
