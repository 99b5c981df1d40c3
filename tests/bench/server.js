/** The servers under wrk, on loopback: `deno run -A tests/bench/server.js [rounds] [seconds]`. */
import { CONTENDERS } from "./server_contender.js";

const RATIOS = [["serve", "node:http"], ["serve", "Deno.serve"], ["serveRaw", "Deno.serve"]];

/** Each server's median requests per second. Rounds alternate, so that noise slows all alike. */
async function measureServers({ rounds = 5, seconds = 2, connections = 64 } = {}) {
  await using stack = new AsyncDisposableStack();
  const servers = [];
  for (const name of Object.keys(CONTENDERS)) servers.push(stack.use(await start(name)));
  for (const { url } of servers) await wrk(url, 1, connections);
  for (let round = 0; round < rounds; round++) {
    for (const { url, rates } of servers) rates.push(await wrk(url, seconds, connections));
  }
  return Object.fromEntries(
    servers.map(({ name, rates }) => [name, rates.sort((a, b) => a - b)[rounds >> 1]]),
  );
}

async function start(name) {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", import.meta.resolve("./server_contender.js"), name],
    stdout: "piped",
  }).spawn();
  const { value } = await child.stdout.getReader().read();
  if (value === undefined) throw new Error(`${name} did not start`);
  const url = `http://127.0.0.1:${parseInt(new TextDecoder().decode(value))}/hello`;
  return { name, url, rates: [], [Symbol.asyncDispose]: () => child[Symbol.asyncDispose]() };
}

async function wrk(url, seconds, connections) {
  const args = ["-t1", `-c${connections}`, `-d${seconds}s`, url];
  const report = new TextDecoder().decode(
    (await new Deno.Command("wrk", { args }).output()).stdout,
  );
  const rate = report.match(/Requests\/sec:\s*([\d.]+)/);
  if (!rate || /Non-2xx|Socket errors/.test(report)) {
    throw new Error(`wrk saw failures:\n${report}`);
  }
  return Number(rate[1]);
}

if (import.meta.main) {
  const [rounds, seconds] = Deno.args.map(Number);
  const rates = await measureServers({ rounds, seconds });
  for (const [name, rate] of Object.entries(rates)) {
    console.log(
      `${name.padEnd(12)}${Math.round(rate).toLocaleString("en").padStart(9)} requests/s`,
    );
  }
  for (const [ours, peer] of RATIOS) {
    console.log(`${ours} / ${peer}: ${(rates[ours] / rates[peer]).toFixed(2)}`);
  }
}
