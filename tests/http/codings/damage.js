/**
 * Damages each coding, cuts it short and gives it a tail. It imports nothing, so that it runs on any
 * runtime, and in a browser. `samples.js` makes what it works on.
 */

const TAILS = ["\r\n", "\n", "\0", "\0".repeat(70_000), "<!-- cached -->"];

/**
 * Returns the codings that the runtime has, and a line for each wrong result. `changes` is how many
 * bytes of each sample are changed, one at a time. `tellsTail(coding)` is false where trailing
 * bytes cannot be told from damage.
 */
export async function tryDamage(weir, samples, options) {
  const tried = new Set(), faults = [];
  for (const sample of samples) {
    if (await trySample(weir, sample, options, faults)) tried.add(sample.coding);
  }
  return { tried: [...tried], faults };
}

/** False if the runtime lacks the coding. */
async function trySample(weir, { name, coding, ...sample }, { changes, tellsTail }, faults) {
  const [plain, coded] = [sample.plain, sample.coded].map((text) => bytesOf(atob(text)));
  const fields = new weir.Fields({ "Content-Encoding": coding });

  async function outcome(body, options) {
    let length = 0, isSame = true, verdict = "ok";
    try {
      const reader = weir.decodeBody({ fields, body }, options).getReader();
      for (let read; !(read = await reader.read()).done; length += read.value.length) {
        isSame &&= read.value.every((byte, at) => byte === plain[length + at]);
      }
    } catch (error) {
      verdict = error instanceof weir.ParseError
        ? `${error.code} at ${error.offset}${error.lenient ? ` ${error.lenient}` : ""}`
        : `threw ${error}`;
    }
    return `${verdict}, ${isSame && length === plain.length ? "all" : "not all"} of the text`;
  }

  /** What `pattern` matches must be the same however the body is cut. */
  async function expect(what, pattern, body, options) {
    const seen = new Set();
    for (const cuts of cutsOf(body.length, coded.length)) {
      const result = await outcome(pieces(body, cuts), options);
      seen.add(result.match(pattern)?.[0] ?? `wrong: ${result}`);
    }
    const results = [...seen].join(" | ");
    if (seen.size > 1 || results.includes("wrong")) faults.push(`${name}, ${what}: ${results}`);
  }

  if ((await outcome(coded)).startsWith("unsupported-coding")) return false;
  await expect("whole", /^ok, all/, coded);
  for (const length of [1, 3, coded.length * 3 >> 2, coded.length - 4, coded.length - 1]) {
    const verdict = new RegExp(`^cut-short at ${length},`);
    await expect(`cut to ${length}`, verdict, coded.subarray(0, length));
  }
  for (const tail of TAILS) {
    const what = `tail ${JSON.stringify(tail.slice(0, 9))}`;
    const body = new Uint8Array(coded.length + tail.length);
    body.set(coded);
    body.set(bytesOf(tail), coded.length);
    if (!tellsTail(coding)) {
      await expect(what, /^bad-coding at 0/, body);
      continue;
    }
    await expect(what, new RegExp(`^bad-coding at ${coded.length} trailingBytes, all`), body);
    await expect(`lenient ${what}`, /^ok, all/, body, { lenient: { trailingBytes: true } });
  }
  for (let change = 1; change <= changes; change++) {
    const body = coded.slice(), at = Math.floor((coded.length - 1) * change / changes);
    body[at] ^= 1 << change % 8;
    // Without a checksum, changed data may be valid.
    const ok = sample.hasChecksum ? "ok, all" : "ok";
    await expect(`byte ${at} changed`, new RegExp(`^(${ok}|(bad-coding|cut-short)[^,]*)`), body);
  }
  return true;
}

/** Not at all; evenly; and around `end`, where the coded data ends. */
function cutsOf(length, end) {
  const step = Math.ceil(length / 23);
  const even = Array.from({ length: 23 }, (_, index) => index * step);
  return [[], even, [end], [1, end - 9, end - 1, end + 1]];
}

function pieces(bytes, cuts) {
  return [0, ...cuts].map((start, index) => bytes.subarray(start, cuts[index]));
}

function bytesOf(text) {
  return Uint8Array.from(text, (char) => char.charCodeAt(0));
}
