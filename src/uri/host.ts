/** The value of a Host field. */
import { marks } from "../../gen/runtime.ts";
import { HOST_END, hostField, isHostFieldText, QUIRKS } from "../../gen/uri.ts";
import { matchText } from "./match.ts";

/** As written: either may be empty, and an IP literal keeps its brackets. */
export interface HostAndPort {
  readonly host: string;
  readonly port: string | undefined;
}

/** Reads `uri-host [":" port]` (RFC 9110 §7.2), or returns `undefined` if `text` is not that. */
export function parseHost(text: string): HostAndPort | undefined {
  if (!isHostFieldText(text, 0, text.length) && !matchText(hostField, text, QUIRKS)) {
    return undefined;
  }
  const end = marks[HOST_END];
  return { host: text.slice(0, end), port: end < text.length ? text.slice(end + 1) : undefined };
}
