import { assertEquals } from "@std/assert";
import { temporaryCertificate } from "../server/certificate.js";
import { spawnExample, test } from "../server/support.js";
import { textOf } from "../support/cuts.js";
import { needs } from "../support/needs.js";

test("curl is answered over TLS, twice on one connection", needs("curl", "openssl"), async () => {
  await using files = await temporaryCertificate();
  const { certFile, keyFile, path } = files;
  const permissions = ["--allow-net=127.0.0.1", `--allow-read=${path}`];
  await using example = await spawnExample("https_server", permissions, [certFile, keyFile, "0"]);
  await Deno.writeFile(`${path}/upload`, new Uint8Array(3_000_000));
  const urls = ["a", "b"].map((name) => example.firstLine + name);
  const args = [
    ...["--silent", "--noproxy", "*", "--cacert", certFile, "--data-binary", `@${path}/upload`],
    ...["--write-out", " %{num_connects}\n", ...urls],
  ];
  const { code, stdout } = await new Deno.Command("curl", { args }).output();
  const lines = urls.map((url, i) => `${JSON.stringify({ url, length: 3_000_000 })} ${1 - i}\n`);
  assertEquals([code, textOf(stdout)], [0, lines.join("")]);
});
