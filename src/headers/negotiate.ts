/** Chooses among what a server can offer, by a request's Accept fields (RFC 9110 §12.5). */
import { quote } from "../core/error.ts";
import { parseAccept, type Preference } from "./accept.ts";
import type { FieldValue, HeaderOptions } from "./options.ts";
import { checkString } from "./writing.ts";

/** How specific `range` is, if it covers `offer`. The most specific range gives the weight. */
type Fit = (range: Preference, offer: Preference) => number;

const NO_FIT = -1;

const FITS = /* @__PURE__ */ new Map<string, Fit>([
  ["accept", fitMediaType],
  ["accept-charset", (range, offer) => fitName(range.value, offer.value)],
  ["accept-encoding", (range, offer) => fitName(codingOf(range), codingOf(offer))],
  ["accept-language", fitLanguage],
]);

/** Less than any weight that a client can give, but still acceptable. */
const LAST_RESORT = Number.MIN_VALUE;

/**
 * The offer that the field called `name` weighs highest, or `undefined` if it accepts none. Of
 * offers with the same weight, one that the field names beats one that a wildcard covers, and then
 * the earlier offer wins.
 */
export function negotiate<Offer extends string>(
  name: string,
  value: FieldValue,
  offers: readonly Offer[],
  options?: HeaderOptions,
): Offer | undefined {
  checkString("name", name);
  const field = name.toLowerCase(), fitOf = FITS.get(field);
  if (fitOf === undefined) {
    throw new TypeError(`name must be one of ${[...FITS.keys()].join(", ")}; not ${quote(name)}`);
  }
  if (!Array.isArray(offers)) throw new TypeError("offers must be an array");
  const ranges = parseAccept(value, options), isCoding = field === "accept-encoding";
  // An empty Accept-Encoding asks for no coding (§12.5.3). The others, if empty, take anything.
  const takesAny = ranges.length === 0 && (!isCoding || typeof value !== "string");
  let best: Offer | undefined, bestQ = 0, bestFit = NO_FIT;
  for (const text of offers) {
    const offer = readOffer(text, field), isIdentity = isCoding && offer.value === "identity";
    let q = takesAny && (isIdentity || !isCoding) ? 1 : takesAny || isIdentity ? LAST_RESORT : 0;
    let fit = NO_FIT, closest: Preference | undefined;
    for (const range of ranges) {
      const rangeFit = fitOf(range, offer);
      const isTie = rangeFit === fit && closest !== undefined;
      if (rangeFit > fit || isTie && winsTie(range, closest!)) closest = range, fit = rangeFit;
    }
    if (closest !== undefined) q = closest.q;
    if (q > bestQ || (q > 0 && q === bestQ && fit > bestFit)) best = text, bestQ = q, bestFit = fit;
  }
  return best;
}

/** A range whose charset did not count gives way to one without a charset, or to a heavier one. */
function winsTie(range: Preference, other: Preference): boolean {
  const charset = range.parameters.get("charset"), otherCharset = other.parameters.get("charset");
  if (otherCharset === undefined || otherCharset === charset) return false;
  return charset === undefined || range.q > other.q;
}

/** A server makes the same few offers again and again. */
const knownOffers = /* @__PURE__ */ new Map<string, Preference>();
const MOST_KNOWN_OFFERS = 512;

/** A bad offer is the caller's mistake, and not the client's. */
function readOffer(text: string, field: string): Preference {
  const offer = knownOffers.get(text) ?? learnOffer(text), isMediaType = field === "accept";
  if (offer?.value.includes("/") === isMediaType) return offer;
  const wanted = isMediaType ? "media type" : "token";
  throw new TypeError(`An offer for ${field} must be one ${wanted}, not ${quote(text)}`);
}

function learnOffer(text: string): Preference | undefined {
  checkString("An offer", text);
  const offers = parseAccept(text, { lenient: true });
  if (offers.length !== 1) return undefined;
  if (knownOffers.size === MOST_KNOWN_OFFERS) knownOffers.clear();
  knownOffers.set(text, offers[0]);
  return offers[0];
}

function fitName(range: string, offer: string): number {
  return range === offer ? 1 : range === "*" ? 0 : NO_FIT;
}

/** RFC 9110 §8.4.1.1, §8.4.1.3: two codings have older names. */
function codingOf({ value }: Preference): string {
  return value === "x-gzip" || value === "x-compress" ? value.slice("x-".length) : value;
}

function fitMediaType({ value, q, parameters }: Preference, offer: Preference): number {
  let fit = 2;
  if (value === "*/*" || value === "*") fit = 0;
  else if (value.endsWith("/*") && offer.value.startsWith(value.slice(0, -1))) fit = 1;
  else if (value !== offer.value) return NO_FIT;
  let matches = 0;
  for (const [name, wanted] of parameters) {
    const offered = offer.parameters.get(name);
    if (offered?.toLowerCase() === wanted.toLowerCase()) matches++;
    // A charset counts only if the offer names one. But to refuse a charset is not to refuse a type.
    else if (name !== "charset" || offered !== undefined || q === 0) return NO_FIT;
  }
  // More parameters are more specific, but never as much as a narrower type.
  return fit + 1 - 1 / (matches + 1);
}

/**
 * A range covers the tags that it begins, as "en" does "en-GB" (RFC 4647 §3.3.1). Failing that, it
 * covers the tags that begin it (§3.4), so a reader of "en-GB" gets "en" and not nothing.
 */
function fitLanguage({ value: range, q }: Preference, { value: tag }: Preference): number {
  if (range === "*") return 0;
  if (tag === range || tag.startsWith(`${range}-`)) return 2 + range.length / tag.length;
  // To refuse "en-GB" is not to refuse "en". Of several such ranges, the heaviest counts.
  return q > 0 && range.startsWith(`${tag}-`) ? 1 + q : NO_FIT;
}
