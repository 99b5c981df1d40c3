import { assertEquals } from "@std/assert";
import { fileURLToPath } from "node:url";
import * as headers from "../../src/headers/mod.ts";
import { systemTest } from "../support/needs.js";

const MACHINES = {
  formatDisposition: "quotable wholeToken",
  formatMediaType: "quotable wholeToken",
  formatSetCookie:
    "attributeValue domainValue keptCookieName keptCookieValue keptDomain keptPath pathValue plainCookieValue wholeToken",
  formatStructured: "writableKey writableString writableToken",
  negotiate: "accept looseAccept",
  parseAccept: "accept looseAccept",
  parseCacheControl: "cacheControl looseCacheControl",
  parseChallenges: "challenges looseChallenges",
  parseContentRange: "contentRange looseContentRange",
  parseCookies: "cookies looseCookies",
  parseDisposition:
    "beforeEmpty disposition extValue looseDisposition looseExtValue repeatedDisposition",
  parseEntityTags: "entityTags looseEntityTags",
  ParseError: "",
  parseForwarded: "forwarded looseForwarded misquotedPair",
  parseHttpDate: "cookieDate httpDate looseHttpDate",
  parseLinks: "extValue links looseExtValue looseLinks",
  parseMediaType: "joinedMediaTypes looseMediaType mediaType",
  parseRange: "byteRanges looseByteRanges",
  parseRetryAfter: "cookieDate looseRetryAfter retryAfter",
  parseSetCookie: "cookieDate looseSetCookie maxAge setCookie",
  parseStructured: "structuredDictionary structuredItem structuredList",
};

async function machinesBundledWith(esbuild, name) {
  const resolveDir = fileURLToPath(new URL("../../src/headers/", import.meta.url));
  const stdin = { contents: `export { ${name} } from "./mod.ts";`, resolveDir };
  const { outputFiles } = await esbuild.build({ stdin, bundle: true, format: "esm", write: false });
  return [...outputFiles[0].text.matchAll(/var (\w+) = .* machine\(/g)].map(([, name]) => name);
}

// esbuild's own process outlives the test by a moment.
const UNSANITIZED = { sanitizeOps: false, sanitizeResources: false };

systemTest("importing one function bundles only its own machines", UNSANITIZED, async () => {
  const esbuild = await import("npm:esbuild@0.28.2");
  try {
    const found = {};
    for (const name in headers) {
      found[name] = (await machinesBundledWith(esbuild, name)).sort().join(" ");
    }
    assertEquals(found, MACHINES);
  } finally {
    await esbuild.stop();
  }
});
