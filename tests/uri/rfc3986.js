/** RFC 3986 once more, word for word and without Ragel, for the tests to compare with. */

const CHAR = "[A-Za-z0-9._~!$&'()*+,;=-]";
const NAME = `(?:${CHAR}|%[0-9A-Fa-f]{2})`;
const PCHAR = `(?:${NAME}|[:@])`;
const OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const H16 = "[0-9A-Fa-f]{1,4}";
const LS32 = `(?:${H16}:${H16}|${OCTET}(?:\\.${OCTET}){3})`;
const upTo = (count) => `(?:(?:${H16}:){0,${count}}${H16})?`;
const IPV6 = [
  `(?:${H16}:){6}${LS32}`,
  `::(?:${H16}:){5}${LS32}`,
  ...[0, 1, 2, 3, 4].map((count) => `${upTo(count)}::(?:${H16}:){${4 - count}}${LS32}`),
  `${upTo(5)}::${H16}`,
  `${upTo(6)}::`,
].join("|");
const HOST = `(?:\\[(?:${IPV6}|[vV][0-9A-Fa-f]+\\.(?:${CHAR}|:)+)\\]|${NAME}*)`;
const SEGMENTS = `(?:/${PCHAR}*)*`;
const ROOTED = `//(?:(?:${NAME}|:)*@)?${HOST}(?::\\d*)?${SEGMENTS}|/(?:${PCHAR}+${SEGMENTS})?`;
const ABSOLUTE = `[A-Za-z][A-Za-z0-9+.-]*:(?:${ROOTED}|${PCHAR}+${SEGMENTS})?`;
const RELATIVE = `(?:${ROOTED}|(?:${NAME}|@)+${SEGMENTS})?`;
const TAIL = `(?:${PCHAR}|[/?])*`;

/** Appendix A. */
export const REFERENCE = new RegExp(`^(?:${ABSOLUTE}|${RELATIVE})(?:\\?${TAIL})?(?:#${TAIL})?$`);

/** Appendix B. */
export function split(text) {
  const [, scheme, authority, path, query, fragment] =
    /^(?:([^:/?#]+):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(text);
  return { scheme, authority, path, query, fragment };
}

/** §5.2.4. */
export function removeDotSegments(input) {
  let output = "";
  while (input !== "") {
    if (/^\.\.?(\/|$)/.test(input)) input = input.replace(/^\.\.?\/?/, "");
    else if (/^\/\.(\/|$)/.test(input)) input = input.replace(/^\/\.\/?/, "/");
    else if (/^\/\.\.(\/|$)/.test(input)) {
      input = input.replace(/^\/\.\.\/?/, "/");
      output = output.replace(/\/?[^/]*$/, "");
    } else {
      const [segment] = /^\/?[^/]*/.exec(input);
      output += segment;
      input = input.slice(segment.length);
    }
  }
  return output;
}
