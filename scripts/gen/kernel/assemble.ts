/** Turns a kernel's text into a TypeScript module that holds its bytes. */
import { Buffer } from "node:buffer";
import { GeneratorError } from "../error.ts";
import type { KernelText } from "./describe.ts";
import { pack } from "./pack.ts";

export async function assembleKernel({ text, constants }: KernelText): Promise<string> {
  const lines = Buffer.from(pack(await assemble(text))).toString("base64").match(/.{1,96}/g)!;
  return [
    ...[...constants].map(([name, value]) => `export const ${name} = ${value};`),
    "",
    "/** The module, packed and in base64. */",
    // A backslash continues each line, so that a bundle has no line breaks to keep.
    `export const BINARY: string = "\\\n${lines.join("\\\n")}";`,
    "",
  ].join("\n");
}

async function assemble(text: string): Promise<Uint8Array> {
  const wabt = await (await import("npm:wabt@1.0.39")).default();
  try {
    const module = wabt.parseWat("the generated text", text);
    module.validate();
    return module.toBinary({}).buffer;
  } catch (error) {
    throw new GeneratorError(`the assembler says:\n${(error as Error).message}`);
  }
}
