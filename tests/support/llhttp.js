/** llhttp's WebAssembly SIMD build, as undici ships and drives it. */
import wasm from "npm:undici@7.30.4/lib/llhttp/llhttp_simd-wasm.js";

const compiled = new WebAssembly.Module(wasm);
const EVENTS = [
  "message_begin",
  "url",
  "status",
  "header_field",
  "header_value",
  "headers_complete",
  "body",
  "message_complete",
];

/** `callbacks` has a function for each event of interest, such as `header_field(_, at, length)`. */
export function llhttp(kind, callbacks = {}, largestChunk = 1 << 17) {
  const env = Object.fromEntries(EVENTS.map((e) => [`wasm_on_${e}`, callbacks[e] ?? (() => 0)]));
  const { exports } = new WebAssembly.Instance(compiled, { env });
  const type = kind === "request" ? 1 : 2;
  const parser = exports.llhttp_alloc(type);
  const scratch = exports.malloc(largestChunk);
  const memory = new Uint8Array(exports.memory.buffer);
  const execute = exports.llhttp_execute;
  return {
    exports,
    parser,
    scratch,
    memory,
    /** Returns llhttp's error number, or 0. */
    execute(chunk) {
      memory.set(chunk, scratch);
      return execute(parser, scratch, chunk.length);
    },
  };
}

const PAUSED = 21;
const pausing = {};

/** The offsets at which llhttp ends each message of a whole stream, until it refuses or upgrades. */
export function llhttpBoundaries(kind, bytes) {
  pausing[kind] ??= llhttp(kind, { message_complete: () => PAUSED });
  const { exports, parser, scratch, memory } = pausing[kind];
  exports.llhttp_reset(parser);
  memory.set(bytes, scratch);
  const boundaries = [];
  for (let at = 0;; exports.llhttp_resume(parser)) {
    const outcome = exports.llhttp_execute(parser, scratch + at, bytes.length - at);
    if (outcome === 0 && exports.llhttp_finish(parser) === PAUSED) boundaries.push(bytes.length);
    if (outcome !== PAUSED) return boundaries;
    boundaries.push(at = exports.llhttp_get_error_pos(parser) - scratch);
  }
}
