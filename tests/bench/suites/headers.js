/**
 * Header values, each beside its usual package. Where WEIR_CORPUS is set, the captured values and
 * the structured-field examples are measured too.
 */
import { readFileSync } from "node:fs";
import * as contentType from "npm:content-type@3.1.1";
import * as cookie from "npm:cookie@2.0.2";
import Negotiator from "npm:negotiator@1.1.0";
import * as structured from "npm:structured-headers@2.1.0";
import {
  negotiate,
  parseCookies,
  parseMediaType,
  parseStructured,
} from "../../../src/headers/mod.ts";
import { CORPUS } from "../corpus.js";

const LENIENT = { lenient: true };

function captured(wanted) {
  return readFileSync(`${CORPUS}/headers/captured.jsonl`, "utf8").trim().split("\n")
    .flatMap((line) => JSON.parse(line))
    .filter(([name, value]) => name === wanted && value !== "")
    .map(([, value]) => value);
}

/**
 * Each contender returns a count for one value and its index. A value is cut anew from one text for
 * each call, as it is from a head, so that no contender gains from having seen that very string.
 */
function workload(values, contenders) {
  const all = Array(Math.ceil(256 / values.length)).fill(values).flat(), text = all.join("");
  const overAll = (count) => () => {
    let total = 0;
    for (let n = 0, at = 0; n < all.length; n++) {
      total += count(text.slice(at, at += all[n].length), n % values.length);
    }
    return total;
  };
  return {
    bytes: text.length,
    items: all.length,
    contenders: Object.fromEntries(
      Object.entries(contenders).map(([name, count]) => [name, overAll(count)]),
    ),
  };
}

const mediaTypes = (values, options) =>
  workload(values, {
    weir(value) {
      const { type, subtype, parameters } = parseMediaType(value, options);
      return type.length + 1 + subtype.length + (parameters.get("charset")?.length ?? 0);
    },
    "content-type"(value) {
      const { type, parameters } = contentType.parse(value);
      return type.length + (parameters.charset?.length ?? 0);
    },
  });

/** Weir decodes no escapes, so the peer is spared that too. Both look up one cookie. */
const UNDECODED = { decode: (text) => text };
const cookies = (values, options) =>
  workload(values, {
    weir: (value) => parseCookies(value, options).find(([name]) => name === "B")?.[1].length ?? 1,
    cookie: (value) => cookie.parseCookie(value, UNDECODED).B?.length ?? 1,
  });

function isValidCookie(value) {
  try {
    return parseCookies(value).length > 0;
  } catch {
    return false;
  }
}

const OFFERS = {
  "accept": ["mediaType", ["application/json", "text/html", "image/png"]],
  "accept-encoding": ["encoding", ["br", "gzip", "identity"]],
  "accept-language": ["language", ["de", "fr", "en"]],
};

function negotiation(name, values) {
  const [method, offers] = OFFERS[name];
  return workload(values, {
    weir: (value) => negotiate(name, value, offers).length,
    negotiator: (value) => new Negotiator({ headers: { [name]: value } })[method](offers).length,
  });
}

const PEER_PARSERS = {
  item: structured.parseItem,
  list: structured.parseList,
  dictionary: structured.parseDictionary,
};

function structuredFields(fields) {
  const kinds = fields.map(([kind]) => kind);
  const count = (n, parsed) => kinds[n] === "item" ? 1 : parsed.size ?? parsed.length;
  return workload(fields.map(([, value]) => value), {
    weir: (value, n) => count(n, parseStructured(value, kinds[n])),
    "structured-headers": (value, n) => count(n, PEER_PARSERS[kinds[n]](value)),
  });
}

function structuredExamples() {
  return JSON.parse(readFileSync(`${CORPUS}/structured/examples.json`, "utf8"))
    .map(({ header_type, raw }) => [header_type, raw.join(", ")]);
}

const suite = (name, own, fromCorpus) => ({
  name: `Header values, ${name}`,
  workloads: { ...own, ...CORPUS ? fromCorpus : {} },
});

export default [
  suite("media types", {
    "with a charset": () =>
      mediaTypes(["application/json; charset=utf-8", "text/html; charset=UTF-8"]),
    // Weir remembers the others, but reads these each time.
    "with a boundary": () =>
      mediaTypes(["multipart/form-data; boundary=----WebKitFormBoundary7MA4YWxkTrZu0gW"]),
  }, {
    "captured": () => mediaTypes(captured("content-type")),
    "captured, lenient": () => mediaTypes(captured("content-type"), LENIENT),
  }),
  suite("cookies", {
    "short, strict": () =>
      cookies([
        "B=76j09a189a6h4; theme=dark; lang=en-GB",
        "_ga=GA1.2.1194287415.1700000000; _gid=GA1.2.88120447.1700000000; consent=yes; B=1",
      ]),
  }, {
    "captured, strict": () => cookies(captured("cookie").filter(isValidCookie)),
    "captured, lenient": () => cookies(captured("cookie"), LENIENT),
  }),
  suite("Accept", {
    "a page in Chromium": () =>
      negotiation("accept", [
        "text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,image/apng," +
        "*/*;q=0.8,application/signed-exchange;v=b3;q=0.7",
      ]),
  }, {
    "captured types": () => negotiation("accept", captured("accept")),
    "captured codings": () => negotiation("accept-encoding", captured("accept-encoding")),
    "captured languages": () => negotiation("accept-language", captured("accept-language")),
  }),
  suite("structured fields", {
    "browsers and caches": () =>
      structuredFields([
        ["list", '"Chromium";v="130", "Google Chrome";v="130", "Not?A_Brand";v="99"'],
        ["item", "?0"],
        ["item", '"Linux"'],
        ["dictionary", "u=0, i"],
        ["list", "ExampleCache; hit; ttl=376, Origin; fwd=uri-miss; stored"],
        ["dictionary", 'geolocation=(self "https://example.com"), camera=()'],
      ]),
  }, {
    "the RFC's examples": () => structuredFields(structuredExamples()),
  }),
];
