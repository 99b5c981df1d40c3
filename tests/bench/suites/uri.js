/** `parseUri` and one component, beside `URL.parse` and fast-uri. */
import { readFileSync } from "node:fs";
import fastUri from "npm:fast-uri@4.2.4";
import { parseUri } from "../../../src/uri/mod.ts";
import { Random } from "../../support/random.js";
import { CORPUS } from "../corpus.js";

const COUNT = 512;
const TOKEN = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

const host = (random) =>
  `${random.pick(["", "www.", "api.", "cdn."])}${random.text(4, 12)}.${
    random.pick(["com", "org"])
  }`;
const path = (random, least, most) =>
  random.list(least, most, () => `/${random.text(2, 12)}`).join("");
const query = (random, least, most, value) =>
  random.list(least, most, () => `${random.text(1, 10)}=${value()}`).join("&");
const ipv4 = (random) => random.list(4, 4, () => random.int(1, 254)).join(".");
const ipv6 = (random) => `[2001:db8::${random.int(1, 0xffff).toString(16)}]`;

const SHAPES = {
  "short links": (random) => `https://${host(random)}${path(random, 1, 2)}`,
  "API calls": (random) =>
    `https://${host(random)}${path(random, 2, 5)}/${random.int(1, 1e6)}?` +
    query(random, 1, 4, () => random.text(1, 12, TOKEN)),
  "tracking links": (random) =>
    `https://${host(random)}${path(random, 1, 4)}?` +
    query(random, 5, 10, () => encodeURIComponent(random.text(4, 40, `${TOKEN} /:é`))) +
    `#${random.text(3, 10)}`,
  "logins and addresses": (random) =>
    `${random.pick(["http", "ftp", "postgres", "redis"])}://` +
    (random.chance(0.5) ? `${random.text(3, 8)}:${random.text(8, 16, TOKEN)}@` : "") +
    `${random.pick([host, host, ipv4, ipv6])(random)}:${random.int(1024, 65535)}` +
    path(random, 1, 2),
};

/** Results go here, so that no engine can prove them unused. */
export const sink = { path: "" };

function total(uris, pathOf) {
  return () => {
    // The peers rewrite some real paths, so it is the URIs that are counted.
    let count = 0;
    for (const uri of uris) if (typeof (sink.path = pathOf(uri)) === "string") count++;
    return count;
  };
}

/** Through JSON, so that each is one flat string, as if it had been read from somewhere. */
const flat = (uris) => JSON.parse(JSON.stringify(uris));

function generated(shape) {
  const random = new Random(3986);
  return flat(random.list(COUNT, COUNT, () => shape(random)));
}

/** The public list, less the few links that some contender refuses. Each is a slice of the file. */
function realLinks() {
  return readFileSync(`${CORPUS}/uri/links.txt`, "utf8").split("\n").filter((link) => {
    try {
      return parseUri(link) && URL.parse(link);
    } catch {
      return false;
    }
  });
}

function workload(uris) {
  return {
    bytes: uris.join("").length,
    items: uris.length,
    contenders: {
      weir: total(uris, (uri) => parseUri(uri).path),
      "URL.parse": total(uris, (uri) => URL.parse(uri).pathname),
      "fast-uri": total(uris, (uri) => fastUri.parse(uri).path),
    },
  };
}

const GENERATED = {
  name: "URI, parse and one component",
  againstEach: true,
  workloads: Object.fromEntries(
    Object.entries(SHAPES).map(([name, shape]) => [name, () => workload(generated(shape))]),
  ),
};

const REAL = {
  name: "URI, real links",
  againstEach: true,
  workloads: {
    "lines of a file": () => workload(realLinks()),
    "strings from JSON": () => workload(flat(realLinks())),
  },
};

export default CORPUS ? [GENERATED, REAL] : [GENERATED];
