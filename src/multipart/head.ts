/** Gathers the fields of a part's head, and what they say of the part. */
import { Fields, isSameName } from "../http/fields.ts";
import { type Names, readNames, scanNames } from "./disposition.ts";
import type { Driver } from "./driver.ts";
import { multipartError } from "./errors.ts";

export class Head {
  readonly fields: Fields = new Fields();
  names: Names | undefined;
  contentType: string | undefined;

  /** Takes the `"field"` that `driver` is on. */
  add(driver: Driver): void {
    const name = driver.name(), value = driver.value();
    this.fields.append(name, value);
    if (isCalled(name, "Content-Type")) this.contentType ??= value;
    if (!isCalled(name, "Content-Disposition")) return;
    // A filter in front of us might go by the other one.
    if (this.names) throw multipartError("bad-disposition", driver.offset, "a part has two");
    this.names = scanNames(driver.bytes, driver.valueStart, driver.valueEnd) ?? readNames(value);
    if (this.names) return;
    const detail = "it is malformed, or has two names or two filenames";
    throw multipartError("bad-disposition", driver.offset, detail);
  }
}

/** The engine compares equal strings much faster than a loop can. */
function isCalled(name: string, usual: string): boolean {
  return name === usual || isSameName(name, usual);
}
