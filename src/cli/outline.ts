/** `weir json --outline`: each path of a file once, with its types and its count. */
import type { Driver, JsonToken } from "../json/tokens/driver.ts";
import { stringValue } from "../json/tokens/scalars.ts";
import { defuseText } from "./json_lines.ts";
import { type JsonType, Place } from "./outline_tree.ts";
import type { Output } from "./output.ts";

// These bound the memory: keys are folded for good when there may be too many places.
const MOST_PLACES = 40_000;
const MOST_KEYS = 2000;
const LONGEST_KEY = 256;
const DEEPEST = 100;

/** A longer path does not push the other rows' counts to the right. */
const WIDEST_COLUMN = 60;
const LONGEST_SAMPLE = 24;

/** An open container, and in an object the latest key. */
interface Level {
  place: Place;
  key: string | undefined;
}

interface Row {
  readonly path: string;
  readonly place: Place;
  /** Some of the keys that the path's last `*` stands for. */
  readonly keys?: readonly string[];
}

export class Outline {
  readonly #root = new Place();
  readonly #levels: Level[] = [];
  /** How many containers are open below the deepest level. */
  #hiddenDepth = 0;
  #wasTooDeep = false;
  /** How many more places may be made before the next folding. */
  #room = MOST_PLACES;
  #mostKeys = MOST_KEYS;

  get documents(): number {
    return this.#root.count;
  }

  readonly add = (token: JsonToken, driver: Driver): void => {
    const level = this.#levels.at(-1);
    if (token === "object-end" || token === "array-end") {
      if (this.#hiddenDepth > 0) this.#hiddenDepth--;
      else this.#levels.pop();
    } else if (this.#levels.length > DEEPEST) {
      if (token === "object" || token === "array") this.#hiddenDepth++;
      this.#wasTooDeep = true;
    } else if (token === "key") this.#addKey(level!, driver);
    else if (token === "true" || token === "false") this.#addValue(level, "boolean");
    else this.#addValue(level, token as JsonType);
    // Only keys are read, so a value may be of any length.
    driver.discards = token === "key" || this.#levels.at(-1)?.key === undefined;
  };

  #addKey(level: Level, driver: Driver): void {
    const { place } = level;
    if (place.samples !== null) return;
    level.key = stringValue(driver);
    if (level.key.length > LONGEST_KEY) place.fold([sample(level.key)]);
  }

  #addValue(level: Level | undefined, type: JsonType): void {
    const place = level?.place.child(level.key) ?? this.#root;
    place.add(type);
    if (type === "object" || type === "array") {
      this.#levels.push({ place, key: type === "object" ? "" : undefined });
    }
    if (place.count === 1 && --this.#room === 0) this.#makeRoom();
  }

  #makeRoom(): void {
    let places;
    while ((places = this.#root.foldIds(this.#mostKeys)) > MOST_PLACES / 2) this.#mostKeys >>= 1;
    this.#room = MOST_PLACES - places;
    // The open containers may have been merged into other places.
    this.#levels.reduce((outer, level) => {
      level.place = outer.place.child(outer.key);
      return level;
    });
  }

  print(output: Output, asJson: boolean): void {
    if (this.documents === 0) return;
    this.#root.foldIds(this.#mostKeys);
    const rows = () => rowsFrom({ path: "$", place: this.#root });
    let width = 0, digits = 0;
    for (const { path, place } of rows()) {
      if (path.length <= WIDEST_COLUMN) width = Math.max(width, path.length);
      digits = Math.max(digits, String(place.count).length);
    }
    for (const row of rows()) {
      output.line(defuseText(asJson ? jsonLine(row) : textLine(row, width, digits)));
    }
    if (this.#wasTooDeep) output.warn(`paths of more than ${DEEPEST} steps are left out`);
  }
}

function* rowsFrom(row: Row): Iterable<Row> {
  yield row;
  const { path, place: { members, every, samples } } = row;
  for (const [key, place] of members) yield* rowsFrom({ path: path + step(key), place });
  if (every === null) return;
  yield* rowsFrom({
    path: path + (samples ? ".*" : "[*]"),
    place: every,
    keys: samples?.map(sample),
  });
}

/** In double quotes, since a shell has the whole path in single ones. */
function step(key: string): string {
  if (/^[\p{L}_][\p{L}\p{N}_]*$/u.test(key)) return `.${key}`;
  return `[${JSON.stringify(key).replaceAll("'", "\\u0027")}]`;
}

/** Copied letter by letter, since a slice would keep all of a long key alive. */
function sample(key: string): string {
  return key.length > LONGEST_SAMPLE ? [...key.slice(0, LONGEST_SAMPLE - 3), "..."].join("") : key;
}

function jsonLine({ path, place: { count, types }, keys }: Row): string {
  return JSON.stringify({ path, count, types: Object.fromEntries(types), keys });
}

function textLine({ path, place, keys }: Row, width: number, digits: number): string {
  const isMixed = place.types.size > 1;
  const types = [...place.types].map(([type, count]) => isMixed ? `${type} ${count}` : type);
  const count = String(place.count).padStart(digits);
  const samples = keys
    ? ` (keys such as ${keys.map((key) => JSON.stringify(key)).join(", ")})`
    : "";
  return `${path.padEnd(width)}  ${count}  ${types.join(", ")}${samples}`;
}
