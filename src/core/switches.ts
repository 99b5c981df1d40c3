/**
 * A format's lenient switches. Its one table gives the `lenient` option, the quirks that a driver
 * refuses, the switches that an error names, and the command's flags.
 */
import { checkKeys, readFlag } from "./options.ts";

/** A row of the table. */
export interface SwitchRule {
  /**
   * The grammar's `quirk_*` actions that it lets fire. The first is its own, for which errors name
   * it. A switch that is no matter of grammar has none: its driver asks `has`.
   */
  readonly quirks?: readonly number[];
  /** `lenient: true` turns it on. Once a format's `true` is released, no new switch may join. */
  readonly isCommon?: boolean;
  /** The one kind of input on which it has an effect, such as `"response"`. */
  readonly only?: string;
  /** For a switch that takes more than true or false: checks its value, and says if it is on. */
  readonly read?: (value: unknown) => boolean;
}

/** The switches that one caller has turned on. */
export interface SwitchSet<Name extends string> {
  /** The grammar's quirk actions that may not fire, as bits, for `Input.match` and its like. */
  readonly refused: number;
  has(name: Name): boolean;
}

/** Inside, a choice of switches is a set of bits: one for each row, so 31 at most. */
export class SwitchTable<Name extends string> {
  readonly #rules: readonly SwitchRule[];
  readonly #quirks: number;
  /** The rows that have an effect on this kind of input. */
  readonly #effective: number;
  readonly #strict: SwitchSet<Name>;
  readonly #lenient: SwitchSet<Name>;
  /** By their rows. Making a set takes longer than reading a URI, and a program uses few. */
  readonly #sets = new Map<number, SwitchSet<Name>>();
  /** Every key that the `lenient` option may have. */
  readonly names: readonly Name[];
  /** The switches of `lenient: true`. */
  readonly common: readonly Name[];
  /** The quirk actions that no switch allows. */
  readonly alwaysRefused: number;

  /** `quirks` is the grammar's `QUIRKS`. A format with rules for `only` has a table for each `kind`. */
  constructor(quirks: number, rules: Readonly<Record<Name, SwitchRule>>, kind?: string) {
    this.names = Object.keys(rules) as Name[];
    this.common = this.names.filter((name) => rules[name].isCommon);
    this.#rules = Object.values(rules);
    this.#quirks = quirks;
    this.#effective = this.#rowsOf(
      this.names.filter((name) => (rules[name].only ?? kind) === kind),
    );
    this.#strict = this.#setOf(0);
    this.#lenient = this.#setOf(this.#rowsOf(this.common));
    this.alwaysRefused = this.#setOf(this.#effective).refused;
  }

  /** Checks a `lenient` option. The switches in `byDefault` are on unless it turns them off. */
  read(
    lenient: boolean | Readonly<Partial<Record<Name, unknown>>> | undefined,
    byDefault?: readonly Name[],
  ): SwitchSet<Name> {
    if (lenient === true) return this.#lenient;
    if (lenient === false || lenient === undefined && !byDefault) return this.#strict;
    return this.#readNamed(
      lenient === undefined ? {} : lenient,
      byDefault ? this.#rowsOf(byDefault) : 0,
    );
  }

  #readNamed(lenient: Readonly<Record<string, unknown>>, rows: number): SwitchSet<Name> {
    const { names } = this;
    checkKeys("lenient", lenient, names);
    for (let row = 0; row < names.length; row++) {
      const value = lenient[names[row]], { read } = this.#rules[row];
      if (value === undefined) continue;
      const isOn = read ? read(value) : value === true || readFlag(`lenient.${names[row]}`, value);
      rows = isOn ? rows | 1 << row : rows & ~(1 << row);
    }
    return this.#setOf(rows);
  }

  /** The switches that own any of these quirk actions: the `switches` of an error. */
  allowing(quirks: number): Name[] {
    return this.names.filter((_, row) => {
      const own = this.#rules[row].quirks?.[0];
      return own !== undefined && quirks & 1 << own && this.#effective & 1 << row;
    });
  }

  #rowsOf(names: readonly Name[]): number {
    return names.reduce((rows, name) => rows | 1 << this.names.indexOf(name), 0);
  }

  #setOf(rows: number): SwitchSet<Name> {
    return this.#sets.get(rows) ?? this.#makeSet(rows);
  }

  #makeSet(rows: number): SwitchSet<Name> {
    const on = rows & this.#effective;
    const refused = this.#rules.flatMap(({ quirks = [] }, row) => on & 1 << row ? quirks : [])
      .reduce((left, quirk) => left & ~(1 << quirk), this.#quirks);
    const set = { refused, has: (name: Name) => (on & 1 << this.names.indexOf(name)) !== 0 };
    this.#sets.set(rows, set);
    return set;
  }
}
