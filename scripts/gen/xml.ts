/** Reads the small part of XML that `ragel -x` writes: elements, attributes and text. */
import { GeneratorError } from "./error.ts";

export interface Element {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: Element[];
  text: string;
}

export function parseXml(xml: string): Element {
  const piece = /<(\/?)(\w+)((?:\s+\w+="[^"]*")*)\s*(\/?)>|([^<]+)/y;
  const open: Element[] = [{ tag: "", attributes: {}, children: [], text: "" }];
  while (piece.lastIndex < xml.length) {
    const at = piece.lastIndex;
    const match = piece.exec(xml);
    if (!match) throw new GeneratorError(`cannot read Ragel's XML at: ${xml.slice(at, at + 40)}`);
    const [, closes, tag, attributes, isEmpty, text] = match;
    const parent = open[open.length - 1];
    if (text !== undefined) {
      parent.text += text;
    } else if (closes) {
      if (open.pop()?.tag !== tag) throw new GeneratorError(`Ragel's XML has a stray </${tag}>`);
    } else {
      const element = { tag, attributes: parseAttributes(attributes), children: [], text: "" };
      parent.children.push(element);
      if (!isEmpty) open.push(element);
    }
  }
  if (open.length !== 1 || open[0].children.length !== 1) {
    throw new GeneratorError("Ragel's XML is not one whole element");
  }
  return open[0].children[0];
}

function parseAttributes(text: string): Record<string, string> {
  return Object.fromEntries([...text.matchAll(/(\w+)="([^"]*)"/g)].map(([, ...pair]) => pair));
}
