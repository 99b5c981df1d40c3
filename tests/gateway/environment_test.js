import { assertEquals, assertThrows } from "@std/assert";
import { cgiEnvironment, ParseError } from "../../src/gateway/mod.ts";
import { Fields, parseRequest, RequestParser } from "../../src/http/mod.ts";
import { bytesOf } from "../support/cuts.js";
import { record } from "./support.js";

function environmentOf(start, fields = [], options) {
  const parser = new RequestParser({ lenient: true });
  parser.feed(bytesOf([`${start} HTTP/1.1`, ...fields, "", ""].join("\r\n")));
  return cgiEnvironment(parser.nextHead(), options);
}

Deno.test("a request becomes the variables of CGI and Rack", () => {
  const fields = [
    "Host: [::1]:8080",
    "Content-Length: 2, 2",
    "content-type: text/plain",
    "X-Tag: a",
    "x-tag: b",
    "Cookie: a=1",
    "Cookie: b=2",
  ];
  assertEquals(
    environmentOf("POST //a%2Fb?t[]=5%", fields, { remoteAddress: "192.0.2.7" }),
    record({
      REQUEST_METHOD: "POST",
      REQUEST_URI: "//a%2Fb?t[]=5%",
      REQUEST_PATH: "//a%2Fb",
      SCRIPT_NAME: "",
      PATH_INFO: "//a%2Fb",
      QUERY_STRING: "t[]=5%",
      SERVER_NAME: "[::1]",
      SERVER_PORT: "8080",
      SERVER_PROTOCOL: "HTTP/1.1",
      REMOTE_ADDR: "192.0.2.7",
      CONTENT_LENGTH: "2",
      CONTENT_TYPE: "text/plain",
      HTTP_VERSION: "HTTP/1.1",
      HTTP_HOST: "[::1]:8080",
      HTTP_X_TAG: "a, b",
      HTTP_COOKIE: "a=1; b=2",
      "rack.url_scheme": "http",
    }),
  );
});

Deno.test("no field can pose as another, or as a proxy setting", () => {
  const posers = ["X_User: root", "X.User: root", "Content_Length: 9", "pRoXy: h", "Version: 9"];
  assertEquals(
    environmentOf("GET /", [...posers, "X-User: al", ...posers]),
    environmentOf("GET /", ["X-User: al"]),
  );
});

Deno.test("the server is named by the target, then by Host, then by the options", () => {
  const cases = [
    ["GET HTTP://a:1?q", ["Host: b"], ["a", "1", "a:1", "/"]],
    ["CONNECT a:22", ["Host: b"], ["a", "22", "a:22", ""]],
    ["OPTIONS *", ["Host: b:"], ["b", "443", "b:", ""]],
    ["GET /p", ["Host:"], ["own", "443", "", "/p"]],
    ["GET /p", [], ["own", "443", undefined, "/p"]],
  ];
  for (const [start, fields, expected] of cases) {
    const env = environmentOf(start, fields, { scheme: "https", serverName: "own" });
    assertEquals([env.SERVER_NAME, env.SERVER_PORT, env.HTTP_HOST, env.PATH_INFO], expected);
  }
});

Deno.test("a bad target or Host is refused with 400, and a bad option is misuse", () => {
  const cases = [
    ["GET /", ["Host: a/b"], "bad-host"],
    ["GET /", ["Host: a", "Host: a"], "bad-host"],
    ["GET mailto:a", [], "bad-target"],
    ["GET http://u@h/", [], "bad-target"],
    ["GET ftp://h/", [], "bad-target"],
    ["GET /a#b", [], "bad-target"],
    ["GET *", [], "bad-target"],
  ];
  for (const [start, fields, code] of cases) {
    const error = assertThrows(() => environmentOf(start, fields), ParseError);
    assertEquals([error.code, error.status], [code, 400]);
  }
  assertThrows(() => environmentOf("GET /", [], { scheme: "ftp" }), TypeError);
});

Deno.test("quotes, angle brackets and backslashes pass in a path or a query, but not in a host", () => {
  const of = (target) => environmentOf(`GET ${target}`);
  const { PATH_INFO, QUERY_STRING } = of('/"a"?q=<a>&p=5%');
  assertEquals([PATH_INFO, QUERY_STRING], ['/"a"', "q=<a>&p=5%"]);
  assertEquals(of("/a\\b").PATH_INFO, "/a\\b");
  for (const host of ["a<b", "a\\b"]) assertThrows(() => of(`http://${host}/`), ParseError);
});

Deno.test("a transcript keeps its protocol", () => {
  const request = parseRequest(bytesOf("GET / HTTP/2\r\n\r\n"), { lenient: { transcripts: true } });
  const { SERVER_PROTOCOL, HTTP_VERSION } = cgiEnvironment(request);
  assertEquals([SERVER_PROTOCOL, HTTP_VERSION], ["HTTP/2", "HTTP/2"]);
});

Deno.test("SERVER_PORT is a plain number, however the request wrote it", () => {
  const ports = { "080": "80", "0": "0", "000": "0", "08080": "8080", "100": "100", "": "80" };
  for (const [written, port] of Object.entries(ports)) {
    for (const [target, host] of [["/", `h:${written}`], [`http://h:${written}/`, "h"]]) {
      const head = { method: "GET", target, version: "1.1", fields: new Fields([["Host", host]]) };
      const { SERVER_PORT, HTTP_HOST } = cgiEnvironment(head);
      assertEquals([SERVER_PORT, HTTP_HOST], [port, `h:${written}`]);
    }
  }
});
