/** The folder of public data, or undefined if `WEIR_CORPUS` is not set or may not be read. */
import { env } from "node:process";

const mayRead = globalThis.Deno?.permissions.querySync({ name: "env" }).state ?? "granted";

export const CORPUS = mayRead === "granted" ? env.WEIR_CORPUS : undefined;
