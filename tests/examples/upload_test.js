import { assertEquals, assertStringIncludes } from "@std/assert";
import { bodyOf, contentType } from "../multipart/support.js";
import {
  connect,
  request,
  sleep,
  spawnExample,
  temporaryDirectory,
  test,
} from "../server/support.js";

const FILE = 'Content-Disposition: form-data; name="files"; filename="a"\r\n\r\ndata';

async function start(name, { path }) {
  const server = await spawnExample(name, ["--allow-net", `--allow-write=${path}`], [path, "0"]);
  return { ...server, url: server.firstLine };
}

const namesIn = ({ path }) => [...Deno.readDirSync(path)].map(({ name }) => name);

for (const name of ["upload", "upload_node_http"]) {
  test(`${name}: a form's files are saved under names of the server's choosing`, async () => {
    await using folder = await temporaryDirectory();
    await using server = await start(name, folder);
    assertStringIncludes(await (await fetch(server.url)).text(), "multipart/form-data");
    const data = Uint8Array.from({ length: 300_000 }, (_, at) => at % 251), body = new FormData();
    body.append("note", "é");
    body.append("files", new File([data], "../é.bin"));
    const { fields, files } = await (await fetch(server.url, { method: "POST", body })).json();
    assertEquals(fields, [{ name: "note", value: "é" }]);
    assertEquals(files, [{ name: "files", filename: "../é.bin", id: namesIn(folder)[0] }]);
    assertEquals(Deno.readFileSync(`${folder.path}/${files[0].id}`), data);
  });

  test(`${name}: a bad form is refused, and leaves no file`, async () => {
    await using folder = await temporaryDirectory();
    await using server = await start(name, folder);
    for (const [type, status] of [[contentType, 400], ["text/plain", 415]]) {
      const body = bodyOf(FILE, FILE).slice(0, -9), headers = { "content-type": type };
      const response = await fetch(server.url, { method: "POST", headers, body });
      await response.body.cancel();
      assertEquals([response.status, namesIn(folder)], [status, []]);
    }
  });

  test(`${name}: an upload that is dropped halfway leaves no file`, async () => {
    await using folder = await temporaryDirectory();
    await using server = await start(name, folder);
    const addr = {
      transport: "tcp",
      hostname: "127.0.0.1",
      port: Number(new URL(server.url).port),
    };
    const head = request("POST /", `Content-Type: ${contentType}`, "Content-Length: 9999");
    // A watcher may miss a change that closely follows another.
    async function untilFiles(count) {
      for (let tries = 0; tries < 2000 && namesIn(folder).length !== count; tries++) {
        await sleep(10);
      }
      assertEquals(namesIn(folder).length, count);
    }
    using client = await connect({ addr }, `${head}--b\r\n${FILE}`);
    await untilFiles(1);
    client.conn.close();
    await untilFiles(0);
  });
}
