/** Compares servers under wrk, on loopback and on Linux: a GET, and a POST of 200 bytes of JSON. */
import { run } from "../package/installs/project.js";

const METHODS = ["GET", "POST"];
const MICROSECONDS_IN_A_TICK = 10_000;
const BODY = JSON.stringify({ id: 7, tags: ["a", "b"], note: "x".repeat(165) });
const POST_SCRIPT =
  `wrk.method = "POST"\nwrk.headers["Content-Type"] = "application/json"\nwrk.body = '${BODY}'`;

function cpuTime(pid) {
  const stat = Deno.readTextFileSync(`/proc/${pid}/stat`);
  const [user, system] = stat.split(") ")[1].split(" ").slice(11);
  return (Number(user) + Number(system)) * MICROSECONDS_IN_A_TICK;
}

async function load(folder, { pid, url }, method, seconds) {
  const before = cpuTime(pid), script = method === "POST" ? ["-s", "post.lua"] : [];
  const { stdout } = await run(folder, "wrk", "-t1", "-c64", `-d${seconds}s`, ...script, url);
  const count = Number(stdout.match(/(\d+) requests in/)[1]);
  if (count === 0 || /Non-2xx|Socket errors/.test(stdout)) {
    throw new Error(`wrk saw failures:\n${stdout}`);
  }
  return {
    rate: Number(stdout.match(/Requests\/sec:\s*([\d.]+)/)[1]),
    cpu: (cpuTime(pid) - before) / count,
  };
}

/**
 * Prints the ratios of medians for each of `rows`, which pair the name of ours with its peer's.
 * Each of `servers` has a `name`, a `pid` and a `url`. `folder` is for scratch files.
 */
export async function compare(servers, rows, { folder, rounds, seconds }) {
  Deno.writeTextFileSync(`${folder}/post.lua`, POST_SCRIPT);
  const samples = [];
  // Rounds alternate, so that noise slows all alike. The first only warms up.
  for (let round = 0; round <= rounds; round++) {
    for (const method of METHODS) {
      for (const server of servers) {
        const sample = await load(folder, server, method, seconds);
        if (round > 0) samples.push({ name: server.name, method, ...sample });
      }
    }
  }
  const median = (name, method, figure) =>
    samples.filter((sample) => sample.name === name && sample.method === method)
      .map((sample) => sample[figure]).sort((a, b) => a - b)[rounds >> 1];

  for (const names of rows) {
    for (const method of METHODS) {
      const rates = names.map((name) => Math.round(median(name, method, "rate")));
      const times = names.map((name) => median(name, method, "cpu"));
      const microseconds = times.map((time) => time.toFixed(1)).join(", ");
      console.log(
        `  ${names.join(" / ")}, ${method}:`.padEnd(56),
        `${(rates[0] / rates[1]).toFixed(2)} by requests a second (${rates.join(", ")});`,
        `${(times[1] / times[0]).toFixed(2)} by CPU time (${microseconds} µs)`,
      );
    }
  }
}
