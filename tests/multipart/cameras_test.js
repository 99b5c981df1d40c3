// Chromium and Weir get the same frames from streams that are written as cameras write them.
import { assertEquals } from "@std/assert";
import { concat } from "../../src/core/bytes.ts";
import { readMultipart } from "../../src/multipart/mod.ts";
import { temporaryDirectory } from "../server/support.js";
import { bytesOf } from "../support/cuts.js";
import { needs, systemTest, which } from "../support/needs.js";
import { chromiumFlags } from "./support.js";

/** The boundary parameter, and what is sent between two frames' data. */
const CAMERAS = [
  ["cam", "\r\n--cam\r\nContent-Type: image/bmp\r\n\r\n"],
  ["--cam", "\r\n--cam\r\nContent-Type: image/bmp\r\n\r\n"],
  ["--cam", "\r\n----cam\r\nContent-Type: image/bmp\r\n\r\n"],
  ["cam", "--cam\r\nContent-Type: image/bmp\r\n\r\n"],
  ["--cam", "--cam\r\nContent-Type: image/bmp\r\n\r\n"],
  ["cam", "\r\n--cam\r\n--cam\r\nContent-Type: image/bmp\r\n\r\n"],
  ["cam", "\n--cam\nContent-Type: image/bmp\n\n", { bareLf: true }],
];
const SHADES = [50, 100, 150];

/** A BMP of four grey pixels, which are its last twelve bytes. */
function frame(shade) {
  const head = Uint32Array.of(66, 0, 54, 40, 4, 1, 24 << 16 | 1, 0, 12, 0, 0, 0, 0);
  return concat([bytesOf("BM"), new Uint8Array(head.buffer), new Uint8Array(12).fill(shade)]);
}

/** Watches each camera in turn, and tells the server of each new shade in its last pixel. */
const PAGE = `<canvas></canvas><script type="module">
  const context = document.querySelector("canvas").getContext("2d");
  for (let camera = 0; camera < ${CAMERAS.length}; camera++) {
    const image = document.body.appendChild(new Image());
    image.src = "/" + camera;
    for (let last = 0; last !== ${SHADES.at(-1)};) {
      await new Promise(requestAnimationFrame);
      context.clearRect(0, 0, 4, 1);
      if (image.naturalWidth > 0) context.drawImage(image, 0, 0);
      const [shade] = context.getImageData(3, 0, 1, 1).data;
      if (shade !== 0 && shade !== last) await fetch("/" + camera + "?saw=" + (last = shade));
    }
    image.src = "";
  }
  fetch("/done");
</script>`;

/** A camera sends a frame only when its viewer has reported the one before. */
function startCameras() {
  const seen = CAMERAS.map(() => []), done = Promise.withResolvers();
  let sendFrame;
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const { pathname, searchParams } = new URL(request.url), camera = parseInt(pathname.slice(1));
    if (pathname === "/done") done.resolve();
    if (!CAMERAS[camera]) return new Response(PAGE, { headers: { "content-type": "text/html" } });
    if (searchParams.has("saw")) {
      seen[camera].push(Number(searchParams.get("saw")));
      sendFrame();
      return new Response(null, { status: 204 });
    }
    const [boundary, between] = CAMERAS[camera], shades = [...SHADES];
    const body = new ReadableStream({
      start(stream) {
        sendFrame = () => {
          if (shades.length === 0) return stream.close();
          stream.enqueue(concat([frame(shades.shift()), bytesOf(between)]));
        };
        stream.enqueue(bytesOf(between.trimStart()));
        sendFrame();
      },
    });
    const headers = { "content-type": `multipart/x-mixed-replace; boundary=${boundary}` };
    return new Response(body, { headers });
  });
  const url = `http://127.0.0.1:${server.addr.port}/`;
  return { url, seen, done: done.promise, [Symbol.asyncDispose]: () => server.shutdown() };
}

systemTest("Weir reads each camera's frames as they come", async () => {
  await using cameras = startCameras();
  for (const [camera, [, , lenient]] of CAMERAS.entries()) {
    const { body, headers } = await fetch(cameras.url + camera);
    for await (
      const part of readMultipart(body, { contentType: headers.get("content-type"), lenient })
    ) {
      const picture = await part.bytes(), shade = picture.at(-1);
      assertEquals(picture, frame(shade));
      await fetch(`${cameras.url}${camera}?saw=${shade}`);
      if (shade === SHADES.at(-1)) break;
    }
  }
  assertEquals(cameras.seen, CAMERAS.map(() => SHADES));
});

Deno.test("Chromium shows the same frames", needs("chromium"), async () => {
  await using profile = await temporaryDirectory();
  await using cameras = startCameras();
  const browser = new Deno.Command(which("chromium"), {
    args: [...chromiumFlags(profile.path), cameras.url],
    stdout: "null",
    stderr: "piped",
    signal: AbortSignal.timeout(120_000),
  }).spawn();
  // Its children share that pipe, so it ends only when none of them can write to the profile.
  const isGone = Promise.all([browser.stderr.pipeTo(new WritableStream()), browser.status]);
  await Promise.race([cameras.done.then(() => browser.kill()), isGone]);
  await isGone;
  assertEquals(cameras.seen, CAMERAS.map(() => SHADES));
});
