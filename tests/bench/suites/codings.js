/** `decodeBody` beside the runtime's own `DecompressionStream`. */
import { deflateSync, gzipSync } from "node:zlib";
import { decodeBody, Fields } from "../../../src/http/mod.ts";
import { cut, streamOf } from "../chunks.js";
import { DOCUMENTS } from "../json_documents.js";

async function lengthOf(stream) {
  let length = 0;
  for await (const bytes of stream) length += bytes.length;
  return length;
}

function workload(coding, encode, size) {
  return () => {
    const plain = new TextEncoder().encode(JSON.stringify(DOCUMENTS["key-heavy"]())).slice(0, size);
    const chunks = cut(encode(plain), 65_536), fields = new Fields({ "Content-Encoding": coding });
    const contenders = {
      weir: () => lengthOf(decodeBody({ fields, body: streamOf(chunks) })),
      DecompressionStream: () =>
        lengthOf(streamOf(chunks).pipeThrough(new DecompressionStream(coding))),
    };
    return { bytes: plain.length, items: plain.length, contenders };
  };
}

export default [{
  name: "decodeBody",
  workloads: {
    "gzip": workload("gzip", gzipSync),
    "gzip of 2 KB": workload("gzip", gzipSync, 2000),
    "deflate": workload("deflate", deflateSync),
  },
}];
