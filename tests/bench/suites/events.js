/** Server-sent events beside eventsource-parser, which needs its input decoded first. */
import { createParser } from "npm:eventsource-parser@3.1.1";
import { EventSourceParserStream } from "npm:eventsource-parser@3.1.1/stream";
import { EventParser, readEvents } from "../../../src/events/mod.ts";
import { cut, streamOf } from "../chunks.js";

const COUNT = 2000;
const PROSE = `A weir is a low wall across a river. Water gathers behind it, and then flows over the
top at a rate that depends only on its height, so "how much?" can be read from a ruler. Mills used
them for centuries, and today most serve to measure a stream or to keep it deep enough for boats.
`.repeat(4);
const WORDS = PROSE.split(/(?= )/);
const word = (n) => WORDS[n % WORDS.length];

/** In the two shapes that the APIs of language models use. */
const completion = (content) =>
  `data: ${
    JSON.stringify({
      id: "chatcmpl-9x2Kq7LmNp4RtVw8YzAb3CdEf6Gh",
      object: "chat.completion.chunk",
      created: 1718000000,
      model: "model-large-2",
      choices: [{ index: 0, delta: { content }, logprobs: null, finish_reason: null }],
    })
  }\n\n`;
const typed = (text) =>
  `event: content_block_delta\ndata: ${
    JSON.stringify({ type: "content_block_delta", index: 0, delta: { type: "text_delta", text } })
  }\n\n`;

/** Makes the nth event; and the size of a chunk, unless each event has its own. */
const STREAMS = {
  "an event a chunk": [(n) => completion(word(n))],
  "completions": [(n) => completion(word(n)), 16_384],
  "small events": [(n) => `data: ${JSON.stringify({ text: word(n) })}\n\n`, 16_384],
  "typed, not ASCII": [(n) => typed(n % 4 ? word(n) : " 堰き止める"), 16_384],
  "ids and 3 lines": [
    (n) => `id: ${n}\r\n${`data:${word(n)}${word(n + 1)}\r\n`.repeat(3)}\r\n`,
    16_384,
  ],
  "20 KB events": [(n) => n % 40 ? "" : completion(PROSE.repeat(17)), 65_536],
};

const size = (type, data) => (type ?? "message").length + data.length;

function pulled(chunks) {
  return {
    weir() {
      let total = 0;
      const parser = new EventParser();
      for (const chunk of chunks) {
        parser.feed(chunk);
        for (let event; (event = parser.nextEvent());) total += size(event.type, event.data);
      }
      return total;
    },
    "eventsource-parser"() {
      let total = 0;
      const parser = createParser({ onEvent: ({ event, data }) => total += size(event, data) });
      const decoder = new TextDecoder();
      for (const chunk of chunks) parser.feed(decoder.decode(chunk, { stream: true }));
      return total;
    },
  };
}

function streamed(chunks) {
  return {
    async weir() {
      let total = 0;
      for await (const { type, data } of readEvents(streamOf(chunks))) total += size(type, data);
      return total;
    },
    async "eventsource-parser"() {
      let total = 0;
      const events = streamOf(chunks).pipeThrough(new TextDecoderStream())
        .pipeThrough(new EventSourceParserStream());
      for await (const { event, data } of events) total += size(event, data);
      return total;
    },
  };
}

function workloads(contendersFor) {
  return Object.fromEntries(
    Object.entries(STREAMS).map(([name, [make, chunkSize]]) => [name, () => {
      const encoder = new TextEncoder();
      const events = Array.from({ length: COUNT }, (_, n) => make(n)).filter(Boolean);
      const whole = encoder.encode(events.join(""));
      const chunks = chunkSize ? cut(whole, chunkSize) : events.map((text) => encoder.encode(text));
      return { bytes: whole.length, items: events.length, contenders: contendersFor(chunks) };
    }]),
  );
}

export default [
  { name: "EventParser, nextEvent()", workloads: workloads(pulled) },
  { name: "readEvents", workloads: workloads(streamed) },
];
