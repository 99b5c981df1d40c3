/**
 * Zero-copy pull parsers for HTTP/1, URIs, JSON and MessagePack.
 *
 * @module
 */
export * from "./src/http/mod.ts";
