/**
 * Validates all of a stream, and copies only what is wanted of it to a batch. A tree says what that
 * is: the sieve keeps the node of each container that it has entered, and asks for the child of each
 * key or index that comes. It skips or copies any other value whole, without its tokens.
 *
 * Before each member, the kernel is offered the work, and does as many whole members as it can. It
 * stops at one that crosses the end of its window, is bad, or may be over a limit. The sieve then
 * takes one step by tokens, which enters that member if it is a container, and offers the work again.
 */
import { BY_KEY } from "../../../gen/json_kernel.ts";
import { NO_MATCH } from "../../core/path.ts";
import { LONGEST_TEXT } from "../../core/value_limits.ts";
import { type Fault, overLimit } from "../errors.ts";
import type { Settings } from "../options.ts";
import { leaveRoomForHeader, writeHeader } from "../query/held.ts";
import { Driver } from "../tokens/driver.ts";
import { needsMending } from "../tokens/mend.ts";
import { hasEscapes, stringValue, writtenText } from "../tokens/scalars.ts";
import * as Byte from "../tokens/bytes.ts";
import { Batch } from "./batch.ts";
import { exceededCap } from "./caps.ts";
import { appendScalar, Copier } from "./copier.ts";
import type { Form } from "./forms.ts";
import { SieveKernel } from "./sieve_kernel.ts";
import type { SieveTrail } from "./trails.ts";
import { Hold, Kind, type Node, type Tree } from "./tree.ts";

/** A container that has been entered. */
interface Level {
  readonly node: Node;
  readonly isObject: boolean;
  /** How many members or elements have begun. */
  count: number;
}

/** What the batch is for. */
type Purpose = Pick<Form<unknown>, "trails" | "builds">;

/** The kernel counts in 32 bits. */
const HIGHEST_COUNT = 2 ** 30;

export class Sieve {
  readonly driver: Driver;
  readonly batch: Batch = new Batch();
  readonly tree: Tree;
  readonly kernel: SieveKernel;

  readonly #copier: Copier;
  readonly #trail: SieveTrail | undefined;
  readonly #builds: boolean;
  #levels: Level[] = [];
  /** The node of the member whose key has just been read. */
  #member: Node | null = null;
  /** The node of the value that is being skipped or copied whole. */
  #passing: Node | null = null;
  /** Where the selected value begins, after the batch's whole items; and its offset, if it is held. */
  #valueStart = 0;
  #heldOffset: number | null = null;
  /** How many more bytes the selected value may take. The values of a line share this. */
  #room: number;

  constructor(settings: Settings, tree: Tree, { trails, builds = false }: Purpose = {}) {
    const driver = this.driver = new Driver(settings), { batch } = this;
    const trail = this.#trail = trails && new trails.SieveTrail(driver, batch);
    this.tree = tree;
    this.kernel = new SieveKernel(tree, batch, trail);
    this.#copier = new Copier(driver, batch.text);
    this.#copier.onShift = trail && ((offset) => {
      if (this.#heldOffset !== null) trail.noteShift(batch.unfinished - this.#valueStart, offset);
    });
    this.#builds = builds;
    this.#room = settings.value;
  }

  feed(chunk: Uint8Array): void {
    this.driver.feed(chunk);
  }

  end(fault?: Fault): void {
    this.driver.end(fault);
  }

  /** Forgets all input and any error, to read the line that begins at `offset`. */
  beginLine(offset: number, line: number): void {
    this.driver.restart(offset, line);
    this.#levels = [];
    this.#member = this.#passing = null;
    this.#room = this.driver.settings.value;
    this.#trail?.beginLine();
  }

  /** Adds to the batch. True if it stops because that is full, and false for want of input. */
  fill(): boolean {
    const { driver, batch } = this, { lines } = driver.settings;
    driver.reclaimWindow();
    for (;;) {
      if (this.#passing !== null && !this.#pass(this.#passing)) return false;
      const level = this.#levels.at(-1);
      if (this.#member === null) {
        if (!batch.isFull || lines) this.#offerToKernel(level);
        if (batch.isFull && !lines) {
          // Line feeds are counted fastest in the window, which another parser may take.
          driver.leaveTape();
          return true;
        }
      }
      const isAtKey = level?.isObject && this.#member === null;
      if (!(isAtKey ? this.#readKey(level) : this.#readValue(level))) return false;
    }
  }

  #offerToKernel(level: Level | undefined): void {
    const { driver, kernel } = this, { input, settings } = driver;
    const isPick = level?.node.kind === Kind.Pick;
    // The kernel does not say how much of its room a line has used, so it gets only whole lines.
    const isWanted = level ? isPick || !settings.lines : settings.sequence;
    if (!isWanted || level && level.count > HIGHEST_COUNT) return;
    if (!driver.isBetweenValues || !driver.reachWindow()) return;

    const levels = settings.depth - driver.depth, room = Math.min(settings.token, this.#room);
    const reached = level
      ? kernel.members(input, level.node, level.isObject, level.count, driver.depth, levels, room)
      : kernel.documents(input, false, levels, room);
    if (reached === input.at) return;
    driver.passValuesTo(reached);
    if (level) level.count = kernel.count;
    if (isPick) this.#room -= kernel.copied;
    else this.#endItem();
  }

  /** Reads a key, or the end of the object. False if that takes more input. */
  #readKey(level: Level): boolean {
    const { driver, tree } = this, { input, settings } = driver, { node } = level;
    const isPick = node.kind === Kind.Pick, { hasNames } = node.branches!, other = tree.child(node);
    // Whether a key that no path names is copied: as part of a picked value, or for an entry's path.
    const keepsOther = other.kind !== Kind.Skip && (isPick || this.#trail !== undefined);
    driver.discards = !hasNames && !keepsOther;
    // No limit applies to a member that is dropped, so its key is held only while it may be a name.
    driver.discardsExcess = isPick && !keepsOther;
    driver.room = isPick
      ? Math.max(node.longestKey, keepsOther ? Math.min(settings.token, this.#room) : 0)
      : settings.token;
    const token = driver.step();
    if (token === null) return false;
    if (token !== "key") return this.#leave();

    // A key that was discarded is an empty token.
    const child = this.#member = hasNames && input.to > input.from ? this.#childByKey(node) : other;
    if (child.kind === Kind.Skip) return true;
    if (isPick) this.#copyKey();
    else this.#trail?.copyKey();
    return true;
  }

  #childByKey(node: Node): Node {
    const { driver, tree } = this, key = stringValue(driver);
    const isRespelt = hasEscapes(driver) && !needsMending(driver.actions);
    if (isRespelt) tree.learn(node, writtenText(driver), key);
    return tree.child(node, key);
  }

  #copyKey(): void {
    const { driver, batch: { text } } = this, { input, settings } = driver, { from, to } = input;
    if (to - from > settings.token) {
      throw driver.fail(overLimit(settings, "token"), input.offset + settings.token);
    }
    this.#separate();
    this.#spend(to - from + 1);
    appendScalar(text, driver);
    text.push(Byte.COLON);
  }

  /** Reads the first token of a value, or the end of the array. False if that takes more input. */
  #readValue(level: Level | undefined): boolean {
    const { driver, tree } = this, { settings } = driver;
    const node = this.#member ?? (level ? tree.child(level.node, level.count) : tree.root);
    const { kind, place } = node, isKept = kind === Kind.Take || kind === Kind.Pick;
    driver.discards = !isKept;
    driver.discardsExcess = false;
    driver.room = isKept ? Math.min(settings.token, this.#room) : settings.token;
    const token = driver.step();
    if (token === null) return false;
    if (token === "array-end") return this.#leave();

    const isObject = token === "object", isArray = token === "array";
    if (isArray && node.isWatched) {
      node.pruning!.watcher!.hear(node.branches!);
      tree.change();
    }
    if (place !== null) {
      this.#stepTo(node, level?.isObject ? BY_KEY : level?.count ?? 0, isObject || isArray);
    } else if (isKept && !level!.isObject) this.#separate();
    if (level) level.count++;
    this.#member = null;

    if (isObject ? node.branches !== null : isArray && node.entersArrays) {
      if (isKept) this.#copyBracket();
      this.#levels.push({ node, isObject, count: 0 });
    } else if (isKept) {
      this.#copier.begin(token, this.#room);
      this.#passing = node;
    } else if (isObject || isArray) this.#passing = node;
    else if (kind === Kind.Walk) this.#trail?.stepBack(this.#levels.length);
    return true;
  }

  #stepTo({ kind, place, hold }: Node, index: number, isContainer: boolean): void {
    const { batch } = this, { offset } = this.driver.input;
    const isHeld = hold === Hold.All || hold === Hold.Containers && isContainer;
    this.tree.see(place!);
    this.#trail?.stepTo(isHeld ? NO_MATCH : place!.match, this.#levels.length, index);
    if (kind !== Kind.Walk) batch.text.push(Byte.COMMA);
    if (isHeld) {
      // Headers take no room, and those of a long line could be far longer than its values.
      if (batch.text.length > LONGEST_TEXT) {
        const fault = overLimit({ ...this.driver.settings, value: LONGEST_TEXT }, "value");
        throw this.driver.fail(fault, offset);
      }
      // The refiner works on text, and items cannot go from text to the tape and back.
      this.kernel.writeTo(null);
      leaveRoomForHeader(batch.text);
    }
    this.#valueStart = batch.unfinished;
    this.#heldOffset = isHeld ? offset : null;
  }

  /** Gets to the end of the value that is being skipped or copied. False if that takes more input. */
  #pass(node: Node): boolean {
    if (node.kind === Kind.Skip) {
      if (!this.driver.finish(this.#levels.length)) return false;
    } else {
      if (!this.#copier.resume()) return false;
      this.#room = this.#copier.room;
      if (node.place !== null) this.#endValue(node);
    }
    this.#passing = null;
    return true;
  }

  #leave(): true {
    const { node } = this.#levels.pop()!;
    if (node.kind === Kind.Walk) this.#trail?.stepBack(this.#levels.length);
    else {
      this.#copyBracket();
      if (node.place !== null) this.#endValue(node);
    }
    return true;
  }

  #endValue({ id }: Node): void {
    const { driver, batch } = this, { text } = batch, length = batch.unfinished - this.#valueStart;
    const fault = this.#builds &&
      exceededCap(text.bytes, text.length - length, text.length, driver.settings);
    if (fault) throw driver.fail(fault, driver.input.offset);
    if (this.#heldOffset !== null) writeHeader(text, id, length, this.#heldOffset);
    this.#endItem();
  }

  #endItem(): void {
    const { batch } = this, { settings } = this.driver;
    batch.endItem();
    // A bad line gives no values, so those of a line wait until it has ended.
    if (settings.lines) return;
    batch.commit();
    this.#room = settings.value;
  }

  #copyBracket(): void {
    const { chunk, start } = this.driver.input;
    this.#spend(1);
    this.batch.text.push(chunk[start]);
  }

  /** Puts a comma before a member or element, unless it is the first that is kept. */
  #separate(): void {
    const { text } = this.batch, last = text.bytes[text.length - 1];
    if (last === Byte.BEGIN_OBJECT || last === Byte.BEGIN_ARRAY) return;
    this.#spend(1);
    text.push(Byte.COMMA);
  }

  /** Takes from the room `length` bytes that are written for the current token. */
  #spend(length: number): void {
    const { driver } = this;
    if (length <= this.#room) this.#room -= length;
    else throw driver.fail(overLimit(driver.settings, "value"), driver.input.offset);
  }
}
