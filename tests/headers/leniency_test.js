import { assert, assertEquals } from "@std/assert";
import * as weir from "../../src/headers/mod.ts";
import { Random } from "../support/random.js";
import { checkLeniency } from "./leniency.js";
import { PARSERS } from "./parsers.js";

const DATES = [
  "Mon, 01 Jan 0001 23:59:60 GMT",
  "Sunday, 06-Nov-71 08:49:37 GMT",
  "Sun Nov  6 08:49:37 1600",
];

const SAMPLES = {
  accept: ['a/b;c="d";q=0.5, */*'],
  byteRanges: ["bytes=0-4, -5,7-"],
  cacheControl: ['max-age=5, private="a, b", c'],
  challenges: ['Basic realm="a", b=c, Bearer d=='],
  contentRange: ["bytes 0-4/230", "bytes */5"],
  cookies: ['a=1; b="2"; c='],
  disposition: ["attachment; filename=\"a\"; filename*=UTF-8''%41"],
  entityTags: ['W/"a", "b"', "*"],
  forwarded: ['for=a;by="b,c", for=d;'],
  httpDate: DATES,
  links: ['<a>; rel="b c"; d, <e>'],
  mediaType: ['a/b; charset=c; d="e, f/g"'],
  retryAfter: ["120", ...DATES],
  setCookie: [`a=1; Expires=${DATES[0]}; Max-Age=1; Secure`],
  structuredDictionary: ["a=1.5;b, c=(d ?0)"],
  structuredItem: ['"a";b=:AQI=:'],
  structuredList: ['a, %"b", @1'],
};

function damaged(random, text) {
  for (let edits = random.int(0, 3); edits > 0; edits--) {
    const at = random.int(0, text.length), added = random.text(0, 1, 'aA019 \t,;="\\/*-.\xe9€');
    text = text.slice(0, at) + added + text.slice(at + random.int(0, 1));
  }
  return text;
}

for (const [name, parse] of Object.entries(PARSERS)) {
  Deno.test(`${name}: a lenient reading gives what a strict one does, and what errors promise`, () => {
    const random = new Random(19);
    const texts = random.list(1000, 1000, () => damaged(random, random.pick(SAMPLES[name])));
    const valid = texts.filter((text) => checkLeniency(name, text)).length;
    assert(valid > 200 && valid < 900, `${valid} are valid`);
  });

  Deno.test(`${name}: an option is read once, and may parse another value`, () => {
    let reads = 0;
    const options = {
      get limits() {
        reads++;
        weir.parseLinks("<elsewhere>; other=value");
        return undefined;
      },
    };
    const [text] = SAMPLES[name];
    assertEquals([parse(weir, text, options), reads], [parse(weir, text), 1]);
  });
}
