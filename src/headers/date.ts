/** Dates, by HTTP's grammar (RFC 9110 §5.6.7) or as browsers read them (RFC 6265 §5.1.1). */
import * as grammar from "../../gen/header_dates.ts";
import type { FieldValue, HeaderOptions, StrictHeaderOptions } from "./options.ts";
import { parse, type Syntax } from "./syntax.ts";
import { Walker } from "./walker.ts";

export const FIRST_COOKIE_YEAR = 1601;

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

const TIME = 1 << grammar.IS_TIME, DAY = 1 << grammar.IS_DAY;
const MONTH = 1 << grammar.IS_MONTH, YEAR = 1 << grammar.IS_YEAR;

type Time = readonly [hour: number, minute: number, second: number];

const SYNTAX: Syntax<Date> = {
  noun: "date",
  strict: grammar.httpDate,
  loose: grammar.looseHttpDate,
  build(walker) {
    walker.next(0);
    return readDate(walker, walker.machine === grammar.looseHttpDate);
  },
};

/** Reads a date in any of HTTP's three formats. Throws a `ParseError` if it is not valid. */
export function parseHttpDate(value: string, options?: StrictHeaderOptions): Date;
/** Gives `undefined` if the field is missing, or if it is read leniently and holds no date. */
export function parseHttpDate(value: FieldValue, options?: HeaderOptions): Date | undefined;
export function parseHttpDate(value: FieldValue, options?: HeaderOptions): Date | undefined {
  return parse(SYNTAX, value, options);
}

export function readCookieDate(text: string): Date | undefined {
  return cookieDate(new Walker(grammar.cookieDate, text));
}

/** The date that a finished walk has found. If it found none, a lenient reading is a cookie's. */
export function readDate(walker: Walker, lenient: boolean): Date | undefined {
  if (walker.isMatch) return httpDate(walker);
  walker.isMatch = lenient;
  return lenient ? readCookieDate(walker.text) : undefined;
}

function httpDate(walker: Walker): Date | undefined {
  const { text, marks } = walker, digits = walker.between(grammar.YEAR_START, grammar.YEAR_END);
  const month = monthAt(text, marks[grammar.MONTH_START]);
  const day = numberAt(text, marks[grammar.DAY_START]);
  const [hour, minute, second] = timeAt(walker, marks[grammar.HOUR_START]);
  // A Date has no leap second.
  const time: Time = [hour, minute, Math.min(second, 59)];
  const year = digits.length === 2 ? fullYear(Number(digits), month, day, time) : Number(digits);
  return dateOf(year, month, day, time) ??
    walker.refuse(marks[grammar.DAY_START], `that month has no day ${day}`);
}

/** The latest year with these two digits that puts the date no more than 50 years ahead. */
function fullYear(digits: number, month: number, day: number, time: Time): number {
  const latest = new Date(), latestYear = latest.getUTCFullYear() + 50;
  const year = latestYear - (latestYear - digits) % 100;
  return Date.UTC(year, month, day, ...time) > latest.setUTCFullYear(latestYear)
    ? year - 100
    : year;
}

/** Each token is the first of these that it can be and that is still missing. */
function cookieDate(walker: Walker): Date | undefined {
  const { text } = walker;
  let time: Time | undefined, day: number | undefined;
  let month: number | undefined, year: number | undefined;
  for (let told; (told = walker.next(TIME | DAY | MONTH | YEAR)) !== 0;) {
    const start = walker.marks[grammar.TOKEN_START];
    if (told & TIME && time === undefined) time = timeAt(walker, start);
    else if (told & DAY && day === undefined) day = numberAt(text, start);
    else if (told & MONTH && month === undefined) month = monthAt(text, start);
    else if (told & YEAR && year === undefined) year = numberAt(text, start);
  }
  if (!time || day === undefined || month === undefined || year === undefined) return undefined;
  if (year < 100) year += year < 70 ? 2000 : 1900;
  const isValid = year >= FIRST_COOKIE_YEAR && time[0] < 24 && time[1] < 60 && time[2] < 60;
  return isValid ? dateOf(year, month, day, time) : undefined;
}

/** The grammars have found one to four digits at `start`, and then something else. */
function numberAt(text: string, start: number): number {
  return parseInt(text.slice(start, start + 4), 10);
}

function monthAt(text: string, start: number): number {
  return MONTHS.indexOf(text.slice(start, start + 3).toLowerCase());
}

function timeAt({ text, marks }: Walker, start: number): Time {
  const minute = numberAt(text, marks[grammar.MINUTE_START]);
  return [numberAt(text, start), minute, numberAt(text, marks[grammar.SECOND_START])];
}

function dateOf(year: number, month: number, day: number, time: Time): Date | undefined {
  // Date.UTC would move the years below 100 to the 1900s.
  const date = new Date(0);
  date.setUTCFullYear(year, month, day);
  date.setUTCHours(...time);
  return date.getUTCDate() === day ? date : undefined;
}
