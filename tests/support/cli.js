/** Runs the `weir` command as a user would. */
import { fileURLToPath } from "node:url";
import { bytesOf } from "./cuts.js";

const MAIN = fileURLToPath(new URL("../../src/cli/main.ts", import.meta.url));

export function spawnWeir(args) {
  return new Deno.Command(Deno.execPath(), {
    args: ["run", "--allow-read", MAIN, ...args],
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
}

/** `input` is bytes, or text of one code unit per byte. */
export async function weir(args, input = "") {
  const child = spawnWeir(args);
  const bytes = typeof input === "string" ? bytesOf(input) : input;
  // The command may exit before it has read everything.
  const sent = ReadableStream.from([bytes]).pipeTo(child.stdin).catch(() => {});
  const { code, stdout, stderr } = await child.output();
  await sent;
  const decoder = new TextDecoder();
  return { code, bytes: stdout, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}
