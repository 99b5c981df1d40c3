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
export class SwitchSet<Name extends string> {
  readonly #on: readonly Name[];
  /** The grammar's quirk actions that may not fire, as bits, for `Input.match` and its like. */
  readonly refused: number;

  constructor(on: readonly Name[], refused: number) {
    this.#on = on;
    this.refused = refused;
  }

  has(name: Name): boolean {
    return this.#on.includes(name);
  }
}

export class SwitchTable<Name extends string> {
  readonly #rules: Readonly<Record<Name, SwitchRule>>;
  readonly #quirks: number;
  readonly #kind: string | undefined;
  readonly #strict: SwitchSet<Name>;
  readonly #lenient: SwitchSet<Name>;
  /** Every key that the `lenient` option may have. */
  readonly names: readonly Name[];
  /** The switches of `lenient: true`. */
  readonly common: readonly Name[];
  /** The quirk actions that no switch allows. */
  readonly alwaysRefused: number;

  /** `quirks` is the grammar's `QUIRKS`. A format with rules for `only` has a table for each `kind`. */
  constructor(quirks: number, rules: Readonly<Record<Name, SwitchRule>>, kind?: string) {
    this.#rules = rules;
    this.#quirks = quirks;
    this.#kind = kind;
    this.names = Object.keys(rules) as Name[];
    this.common = this.names.filter((name) => rules[name].isCommon);
    this.#strict = this.#setOf([]);
    this.#lenient = this.#setOf(this.common);
    this.alwaysRefused = this.#setOf(this.names).refused;
  }

  /** Checks a `lenient` option. The switches in `byDefault` are on unless it turns them off. */
  read(
    lenient: boolean | Readonly<Partial<Record<Name, unknown>>> | undefined,
    byDefault?: readonly Name[],
  ): SwitchSet<Name> {
    if (lenient === undefined) return byDefault ? this.#setOf(byDefault) : this.#strict;
    if (typeof lenient === "boolean") return lenient ? this.#lenient : this.#strict;
    checkKeys("lenient", lenient, this.names);
    return this.#setOf(this.names.filter((name) => {
      const value = lenient[name], { read } = this.#rules[name];
      if (value === undefined) return byDefault?.includes(name);
      return read ? read(value) : value === true || readFlag(`lenient.${name}`, value);
    }));
  }

  /** The switches that own any of these quirk actions: the `switches` of an error. */
  allowing(quirks: number): Name[] {
    return this.names.filter((name) => {
      const own = this.#rules[name].quirks?.[0];
      return own !== undefined && quirks & 1 << own && this.#applies(name);
    });
  }

  #applies(name: Name): boolean {
    return (this.#rules[name].only ?? this.#kind) === this.#kind;
  }

  #setOf(names: readonly Name[]): SwitchSet<Name> {
    const on = names.filter((name) => this.#applies(name));
    let refused = this.#quirks;
    for (const name of on) {
      for (const quirk of this.#rules[name].quirks ?? []) refused &= ~(1 << quirk);
    }
    return new SwitchSet(on, refused);
  }
}
