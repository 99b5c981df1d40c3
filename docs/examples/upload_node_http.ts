/**
 * Streams a browser's upload to disk on `node:http`, in memory that does not grow with the files. A
 * form is saved whole or not at all. `upload` is a handler for Express too: `app.post("/", upload)`.
 *
 *     node upload_node_http.ts uploads 8000
 */
import { randomUUID } from "node:crypto";
import { mkdir, unlink, writeFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { argv } from "node:process";
import { ParseError, readMultipart } from "@weir/parsers/multipart";

const [folder = "uploads", port = "8000"] = argv.slice(2);

const FORM = `<!doctype html><meta charset="utf-8"><title>Upload</title>
<form method="post" enctype="multipart/form-data">
  <input name="note"> <input name="files" type="file" multiple> <button>Upload</button>
</form>`;

/** `node:http` does not bound a body, so these do. */
const LIMITS = { body: 4 * 2 ** 30, parts: 1000, value: 64 * 1024 };

async function upload(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const contentType = request.headers["content-type"];
  const fields = [], files = [];
  try {
    for await (const part of readMultipart(request, { contentType, limits: LIMITS })) {
      const { name, filename } = part;
      if (filename === undefined) fields.push({ name, value: await part.text() });
      if (!filename) continue;
      // Never the sender's filename, which may be "../../.profile".
      const id = randomUUID();
      files.push({ name, filename, id });
      await writeFile(`${folder}/${id}`, part.chunks(), { flag: "wx" });
    }
    response.writeHead(201, { "Content-Type": "application/json" });
    response.end(JSON.stringify({ fields, files }));
  } catch (error) {
    await Promise.allSettled(files.map(({ id }) => unlink(`${folder}/${id}`)));
    const isRefusal = error instanceof ParseError;
    if (!isRefusal) console.error(String(error));
    response.writeHead(isRefusal ? error.status ?? 400 : 500, { "Content-Type": "text/plain" });
    response.end(isRefusal ? error.problem : "The upload failed.");
  }
}

await mkdir(folder, { recursive: true });
const server = createServer((request, response) => {
  if (request.method === "POST") upload(request, response);
  else response.writeHead(200, { "Content-Type": "text/html" }).end(FORM);
}).listen(Number(port), "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
