/** `deno task demo`: parses traffic that was captured on loopback, then shows a refusal. */
import { ParseError, RequestParser, ResponseParser } from "../src/http/mod.ts";
import { textPrinter } from "../src/cli/http_tokens.ts";
import { Output } from "../src/cli/output.ts";
import { badInput } from "../src/cli/report.ts";

const CAPTURES = [
  ["curl posts JSON", "curl_upload", RequestParser],
  ["Chromium asks for a page", "chromium_page", RequestParser],
  ["nginx serves a file", "nginx_file", ResponseParser],
  ["Node streams chunks and a trailer", "node_trailers", ResponseParser],
] as const;

const SMUGGLING =
  "POST / HTTP/1.1\r\nHost: example\r\nContent-Length: 4\r\nTransfer-Encoding: chunked\r\n\r\n";

const output = new Output();
const print = textPrinter(output);

function show(title: string, parser: RequestParser | ResponseParser, bytes: Uint8Array): void {
  output.line(`\n${title}\n`);
  parser.feed(bytes);
  parser.end();
  try {
    for (let token; (token = parser.next());) print.token(token, parser);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    output.line(`\n${badInput(error, { bytes, start: 0 }).message}`);
    output.line(
      `The error's code is "${error.code}", and the status to answer is ${error.status}.`,
    );
  }
}

for (const [title, name, Parser] of CAPTURES) {
  const file = `docs/traffic/${name}.http`;
  show(`${title} (${file})`, new Parser(), await Deno.readFile(file));
}
show("A request with two framings", new RequestParser(), new TextEncoder().encode(SMUGGLING));
await output.flush();
