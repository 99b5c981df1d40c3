/** The option `numberAt`: only the numbers at some paths go to `number`, and the rest are doubles. */
import { quote } from "../../core/error.ts";
import { NO_MATCH, type PathNode, readPaths, rootOf } from "../../core/path.ts";
import type { ParseJsonOptions, Settings } from "../options.ts";
import * as Byte from "../tokens/bytes.ts";
import type { Slice } from "../values/batch.ts";
import { type Form, Values } from "../values/forms.ts";
import { filtersIn } from "./filter.ts";
import { readQuery } from "./syntax.ts";
import { isOpener, ROOT, TextIndex } from "./text_index.ts";
import { Walk } from "./walk.ts";

export class ChosenNumbers<Value> implements Form<Value> {
  readonly builds = true;
  readonly #values: Values<Value>;
  readonly #root: PathNode;
  readonly #text = new TextIndex();
  /** In order, the first node of each stretch that is chosen, and the node after it. */
  #bounds: number[] = [];
  /** The latest number's node, and how many bounds lie before it or at it. */
  #node: number = ROOT;
  #passed = 0;

  constructor(settings: Settings, { numberAt, throughArrays }: ParseJsonOptions) {
    const { number } = settings, paths = readPaths("numberAt", numberAt, readQuery);
    if (number === undefined) throw new TypeError("numberAt needs the option number");
    const filtered = paths.find(({ steps }) => steps.flatMap(filtersIn).length > 0);
    if (filtered) throw new TypeError(`numberAt takes no filter, as in ${quote(filtered.text)}`);
    this.#root = rootOf(paths, { namesMembers: true, throughArrays });
    this.#text.room = Infinity;
    // The builder asks once for each number of the text, in order.
    const build = (written: string) => this.#isNextChosen() ? number(written) : Number(written);
    this.#values = new Values({ ...settings, number: build });
  }

  open(slice: Slice): void {
    const text = this.#text, walk = new Walk(text), bounds: number[] = this.#bounds = [];
    text.open(slice.text, 0, slice.text.length);
    for (const item of text.children(ROOT)) {
      walk.begin(item, this.#root);
      do {
        if (walk.place!.match === NO_MATCH) continue;
        // Neighbours, such as the elements of a long array, make one stretch.
        if (bounds.at(-1) === walk.node) bounds.pop();
        else bounds.push(walk.node);
        bounds.push(text.after(walk.node));
        walk.place = null;
      } while (walk.next());
    }
    this.#node = ROOT;
    this.#passed = 0;
    this.#values.open(slice);
  }

  next(): Value | undefined {
    const value = this.#values.next();
    if (value === undefined) this.#text.close();
    return value;
  }

  #isNextChosen(): boolean {
    const text = this.#text, bounds = this.#bounds;
    do this.#node = text.following(this.#node); while (!beginsNumber(text.kind(this.#node)));
    while (this.#passed < bounds.length && bounds[this.#passed] <= this.#node) this.#passed++;
    return this.#passed % 2 === 1;
  }
}

/** The literals begin with small letters. `NaN` and `Infinity` do not. */
function beginsNumber(byte: number): boolean {
  return byte !== Byte.QUOTE && !isOpener(byte) && byte < Byte.LETTER_F;
}
