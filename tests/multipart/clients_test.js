// What real clients send comes back byte for byte, at any cut, and as Response.formData() has it.
import { assertEquals } from "@std/assert";
import { MultipartParser } from "../../src/multipart/mod.ts";
import { temporaryDirectory } from "../server/support.js";
import { bytesOf, reusing, textOf, traceEveryCut } from "../support/cuts.js";
import { needs, which } from "../support/needs.js";
import { chromiumFlags, partsOf, read } from "./support.js";

const EVERY_BYTE = String.fromCharCode(...Array(256).keys());
const FILES = [
  ["plain.bin", `${EVERY_BYTE}\r\n--\r\n------\r\n\r`],
  ["é 🌊.txt", "\r\n"],
  ['a"b\\c\x1b\\', "-"],
  ["empty", ""],
];
const NOTE = "één\r\ntwee";
const EXPECTED = [
  ["note", undefined, textOf(new TextEncoder().encode(NOTE))],
  ...FILES.map(([filename, data]) => ["f", filename.replace('"', "%22"), data]),
];

async function check(request) {
  const contentType = request.headers.get("content-type"), body = await request.bytes();
  for (const size of [1, 7, 64, body.length]) {
    assertEquals(await partsOf(reusing(body, size), { contentType }), EXPECTED);
  }
  traceEveryCut(() => new MultipartParser({ boundary: contentType.split("=")[1] }), body, read);
  const form = await new Response(body, { headers: { "content-type": contentType } }).formData();
  const entries = [...form].map(async ([name, value]) => {
    return [name, value.name, textOf(await new Blob([value]).bytes())];
  });
  assertEquals(await Promise.all(entries), EXPECTED);
}

/** Runs a program, given the arguments for a URL that serves `page`. Returns what it posts there. */
async function postedBy(program, argumentsFor, page) {
  let posted;
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    async (request) => {
      const { method, headers } = request;
      if (method === "POST") {
        posted = new Response(await request.bytes(), {
          headers: [...headers],
        });
      }
      const html = { "content-type": "text/html; charset=utf-8" };
      return new Response(method === "POST" ? "" : page, { headers: html });
    },
  );
  const args = argumentsFor(`http://127.0.0.1:${server.addr.port}/`);
  await new Deno.Command(which(program), { args, signal: AbortSignal.timeout(120_000) }).output();
  return posted;
}

Deno.test("an upload from FormData", async () => {
  const body = new FormData();
  body.append("note", NOTE);
  for (const [filename, data] of FILES) body.append("f", new File([bytesOf(data)], filename));
  await check(new Response(body));
});

Deno.test("an upload from curl", needs("curl"), async () => {
  await using folder = await temporaryDirectory();
  const files = FILES.flatMap(([filename, data], index) => {
    Deno.writeFileSync(`${folder.path}/${index}`, bytesOf(data));
    return ["-F", `f=@${folder.path}/${index};filename="${filename.replace(/["\\]/g, "\\$&")}"`];
  });
  const form = ["--form-string", `note=${NOTE}`, ...files];
  await check(await postedBy("curl", (url) => ["-s", "--noproxy", "*", ...form, url]));
});

Deno.test("an upload from a form in Chromium", needs("chromium"), async () => {
  await using profile = await temporaryDirectory();
  const page = `<form method="post" enctype="multipart/form-data">
    <textarea name="note">${NOTE}</textarea><input name="f" type="file" multiple></form>
    <script>
      const chosen = new DataTransfer(), [form] = document.forms;
      for (const [name, data] of ${JSON.stringify(FILES.map(([n, d]) => [n, [...bytesOf(d)]]))}) {
        chosen.items.add(new File([new Uint8Array(data)], name));
      }
      form.f.files = chosen.files;
      form.submit();
    </script>`;
  const argumentsFor = (url) => [
    ...chromiumFlags(profile.path),
    ...["--virtual-time-budget=30000", "--dump-dom", url],
  ];
  await check(await postedBy("chromium", argumentsFor, page));
});
