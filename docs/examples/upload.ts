/**
 * Streams a browser's upload to disk, in memory that does not grow with the files. A form is saved
 * whole or not at all.
 *
 *     deno run --allow-net --allow-write=uploads upload.ts uploads 8000
 *     node upload.ts uploads 8000
 */
import { mkdir, unlink, writeFile } from "node:fs/promises";
import { argv } from "node:process";
import { ParseError, readMultipart } from "@weir/parsers/multipart";
import { type Exchange, serve } from "@weir/parsers/server";

const [folder = "uploads", port = "8000"] = argv.slice(2);

const FORM = `<!doctype html><meta charset="utf-8"><title>Upload</title>
<form method="post" enctype="multipart/form-data">
  <input name="note"> <input name="files" type="file" multiple> <button>Upload</button>
</form>`;

/** The server bounds the whole body, and these bound what is kept in memory. */
const LIMITS = { parts: 1000, value: 64 * 1024 };

async function save(request: Request, exchange: Exchange): Promise<Response> {
  const contentType = request.headers.get("content-type");
  const fields = [], files = [];
  try {
    // `request.body` would do too, at the cost of a stream.
    for await (const part of readMultipart(exchange.chunks(), { contentType, limits: LIMITS })) {
      const { name, filename } = part;
      if (filename === undefined) fields.push({ name, value: await part.text() });
      // A file input in which nothing was chosen has an empty filename.
      if (!filename) continue;
      // The sender chose the filename, and it may be "../../.profile". So we choose our own.
      const id = crypto.randomUUID();
      files.push({ name, filename, id });
      await writeFile(`${folder}/${id}`, part.chunks(), { flag: "wx" });
    }
    return Response.json({ fields, files }, { status: 201 });
  } catch (error) {
    await Promise.allSettled(files.map(({ id }) => unlink(`${folder}/${id}`)));
    if (error instanceof ParseError) return new Response(error.problem, { status: error.status });
    throw error;
  }
}

await mkdir(folder, { recursive: true });
serve({
  hostname: "127.0.0.1",
  port: Number(port),
  limits: { body: 4 * 2 ** 30 },
  onListen: (addr) => console.log(`http://127.0.0.1:${addr.port}/`),
}, (request, exchange) => {
  if (request.method === "POST") return save(request, exchange);
  return new Response(FORM, { headers: { "content-type": "text/html" } });
});
