/** `weir http`: lists the tokens of requests or responses, or writes out their bodies. */
import { quote } from "../core/error.ts";
import {
  type DecodeBodyOptions,
  Fields,
  type HttpOptions,
  RequestParser,
  ResponseParser,
} from "../http/mod.ts";
import { DEFAULT_LIMITS, SWITCH_TABLES } from "../http/parsing/options.ts";
import {
  checkMethod,
  type Command,
  Failure,
  type FlagValues,
  lenientFlags,
  limitFlags,
  limitsFrom,
  listFrom,
  type Switches,
  switchesFrom,
} from "./command.ts";
import { Capture, type CaptureOptions } from "./http_capture.ts";
import { Clues } from "./http_clues.ts";
import { DECODE_FLAGS, DECODE_SWITCH, decodingFrom, isCoded, printDecoded } from "./http_decode.ts";
import { bodyPrinter, jsonPrinter, type Printer, textPrinter } from "./http_tokens.ts";
import { readInput } from "./reader.ts";

/** `protocols` takes names, and so has a flag of its own. */
const SWITCHES: Switches = {
  names: [...SWITCH_TABLES.request.names.filter((name) => name !== "protocols"), DECODE_SWITCH],
  common: SWITCH_TABLES.request.common,
};

export const http: Command = {
  summary: "List the tokens of HTTP/1 requests or responses",
  operands: "[file]",
  flags: {
    json: { help: "print JSON Lines; bytes are shown as Latin-1" },
    body: { help: "write only the bodies, without chunking (escaped on a terminal)" },
    decode: { help: "as --body, and undo gzip and other codings; also goes with --json" },
    method: { value: "METHOD", multiple: true, help: "what the next response answers, as in HEAD" },
    head: { help: "every response answers HEAD, as with curl -I" },
    ...lenientFlags(SWITCHES),
    protocol: { value: "NAME", multiple: true, help: "accept another protocol, such as RTSP" },
    ...limitFlags(DEFAULT_LIMITS),
    ...DECODE_FLAGS,
  },
  run(flags, operands, output) {
    if (flags.json && flags.body) throw new Failure("give --json or --body, not both");
    const plainPrinter = flags.body || flags.decode ? bodyPrinter : textPrinter;
    const print = (flags.json ? jsonPrinter : plainPrinter)(output);
    const clues = new Clues(flags.decode === true);
    const options: CaptureOptions = {
      parsing: parsingOptions(flags),
      methods: listFrom(flags, "method").map(checkMethod),
      headsOnly: flags.head === true,
      onEmpty: () => output.warn("the input is empty"),
      onToken(token, parser): void {
        const warning = clues.note(token, parser);
        if (warning) output.warn(`at offset ${parser.offset}: ${warning}`);
      },
    };
    const decoding = decodingFrom(flags);
    return readInput(
      operands,
      output,
      async (chunks) => list(await Capture.open(chunks, options), decoding, print),
      { switches: SWITCHES, explain: (error, context) => clues.explain(error, context) },
    );
  },
};

function parsingOptions(flags: FlagValues): HttpOptions {
  const protocols = listFrom(flags, "protocol").map(checkProtocol);
  const { [DECODE_SWITCH]: _, ...switches } = switchesFrom(flags, SWITCHES);
  return {
    limits: limitsFrom(flags, DEFAULT_LIMITS),
    lenient: { ...switches, protocols },
  };
}

function checkProtocol(name: string): string {
  try {
    new RequestParser({ lenient: { protocols: [name] } });
    return name;
  } catch {
    throw new Failure(`--protocol takes names such as "RTSP", not ${quote(name)}`);
  }
}

async function list(
  capture: Capture,
  decoding: DecodeBodyOptions | undefined,
  print: Printer,
): Promise<void> {
  const { parser } = capture;
  let fields = new Fields();
  do {
    for (let token; (token = capture.next()) !== null;) {
      if (decoding) {
        if (token === "start-line") fields = new Fields();
        else if (token === "field") fields.append(parser.name(), parser.value());
        else if (token === "data" && isCoded(fields)) {
          token = await printDecoded(capture, fields, decoding, print);
        }
      }
      print.token(token, parser);
      if (token === "message-end" && parser instanceof ResponseParser && parser.upgrade) {
        return printTunnel(capture, print);
      }
    }
  } while (await capture.readMore());
}

async function printTunnel(capture: Capture, print: Printer): Promise<void> {
  let { offset } = capture.parser;
  for await (const bytes of capture.rest()) {
    if (bytes.length > 0) print.tunnel(offset, bytes);
    offset += bytes.length;
  }
}
