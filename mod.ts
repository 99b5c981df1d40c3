/**
 * Zero-copy pull parsers for HTTP/1, URIs, JSON and MessagePack.
 *
 * @module
 */
export * from "./src/http/mod.ts";
export * from "./src/uri/mod.ts";
export * from "./src/json/mod.ts";
export * from "./src/msgpack/mod.ts";
