/** Turns a kernel's text into a TypeScript module that holds its bytes. */
import { GeneratorError } from "../error.ts";
import type { KernelText } from "./describe.ts";
import { pack } from "./pack.ts";

export async function assembleKernel({ text, constants }: KernelText): Promise<string> {
  const lines = pack(await assemble(text)).match(/.{1,96}/g)!
    .map((line) => line.replaceAll("\\", "\\\\"));
  return [
    ...[...constants].map(([name, value]) => `export const ${name} = ${value};`),
    "",
    "/** The module, packed. */",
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
