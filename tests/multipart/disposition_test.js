import { assertEquals, assertRejects } from "@std/assert";
import { formatDisposition, parseDisposition, parseLinks } from "../../src/headers/mod.ts";
import { ParseError } from "../../src/multipart/mod.ts";
import { bytesOf, reusing } from "../support/cuts.js";
import { bodyOf, partsOf } from "./support.js";

const withValue = (value) => bytesOf(bodyOf(`content-disposition: ${value}\r\n\r\n`));
const raw = String.raw;

const FILENAMES = {
  "raw UTF-8": ['"\xc3\xa9.txt"', "é.txt"],
  "bytes that are not UTF-8": ['"\xe9.txt"', "\ufffd.txt"],
  "the escapes of today's browsers, as they are": ['"a%22b%0A%41"', "a%22b%0A%41"],
  "no file chosen": ['""', ""],
  "a semicolon": ['"a; name=b"', "a; name=b"],
  "a Windows path": [raw`"C:\new\a.txt"`, raw`C:\new\a.txt`],
  "a network path": [raw`"\\host\a.txt"`, raw`\\host\a.txt`],
  "a last backslash": [raw`"a\"`, "a\\"],
  "escaped quotes": [raw`"a\"b\\c\d\""`, raw`a"b\c\d"`],
  "an escaped quote before a semicolon": [raw`"a\"; b=c"`, 'a"; b=c'],
  "a stray quote": ['"5" disk.txt"', '5" disk.txt'],
  "stray quotes at both ends": ['""a""', '"a"'],
  "stray quotes and backslashes": [raw`"C:\a "b" c"; size=1`, raw`C:\a "b" c`],
  "no quotes": ["my file (1).txt ; size=1", "my file (1).txt"],
  "a fold": ['"a\r\n b"', "a b"],
  "filename* as well": ["a.txt; filename*=UTF-8''%E2%82%AC.txt", "€.txt"],
  "a filename* that cannot be read": ["a.txt; filename*=%", "a.txt"],
  "a filename* without its apostrophes": ["a.txt; filename*=b.txt", "a.txt"],
  "a filename* with stray apostrophes": ["a.txt; filename*='b c'.txt", "a.txt"],
  "an empty filename*": [`"a.txt"; filename*=UTF-8''`, "a.txt"],
  "a filename* in another charset": ["a.txt; filename*=KOI8-R''%E9", "a.txt"],
  "a parameter inside filename*": ['"a.txt"; filename*="x; filename=b.exe"', "a.txt"],
  "sections as well": ["a.txt; filename*0=b", "a.txt"],
  "nothing in it but a filename*": [`""; filename*=x''a.txt`, "a.txt"],
  "an encoded word, as it is": ['"=?UTF-8?B?5Lit?="', "=?UTF-8?B?5Lit?="],
};

for (const [kind, [written, filename]] of Object.entries(FILENAMES)) {
  Deno.test(`a filename with ${kind}`, async () => {
    for (const value of [`name="f"; filename=${written}`, `FILENAME = ${written};name=f;`]) {
      for (const size of [1, 1000]) {
        const source = reusing(withValue(`form-data; ${value}`), size);
        assertEquals(await partsOf(source), [["f", filename, ""]], value);
      }
    }
  });
}

Deno.test("a part that names a file in any way has a filename", async () => {
  for (
    const [written, filename] of [
      ["filename*=utf8''%C3%A9.txt", "é.txt"],
      ["filename*=''%C3%A9.txt", "é.txt"],
      ["filename*=UTF-8''\xc3\xa9.txt", "é.txt"],
      ["filename*=unknown''a%20b.txt", "a b.txt"],
      ["filename*=Shift_JIS'ja'%93%FA.txt", "日.txt"],
      ["filename*=UTF-8''%E9.txt", "\ufffd.txt"],
      ["filename*=UTF-8''100%.txt", "100%.txt"],
      ["filename*=a.txt", "a.txt"],
      ["filename*=%C3%A9.txt", "é.txt"],
      ["filename*='a.txt'", "'a.txt'"],
      ["filename*0*=%C3; filename*1*=%A9", "é"],
      ["filename*=UTF-8''", ""],
      ["filename*=", ""],
      [`filename*="UTF-8''a; filename=b.exe"`, "a; filename=b.exe"],
      ['filename*0="a%41"; filename*1=.txt', "a%41.txt"],
      ["filename*10=t; filename*1*=%A9; FILENAME*0*=UTF-8''%C3; filename*2=.", "é.t"],
    ]
  ) assertEquals(await partsOf(withValue(`form-data; name=f; ${written}`)), [["f", filename, ""]]);
});

Deno.test("name* stands in for a missing name", async () => {
  assertEquals((await partsOf(withValue("form-data; name*=utf-8''%C3%A9")))[0][0], "é");
  assertEquals((await partsOf(withValue("form-data; name*=utf-8''a; name=b")))[0][0], "b");
});

const downloadName = (value) => parseDisposition(value, { lenient: true })?.filename;

Deno.test("a download's empty filename* does not hide its filename", () => {
  const disposition = parseDisposition(`attachment; filename="a.txt"; filename*=UTF-8''`);
  assertEquals(disposition.filename, "a.txt");
  assertEquals(parseDisposition(formatDisposition({ ...disposition, filename: "" })).filename, "");
  assertEquals(downloadName(`attachment; filename=\xc3\xa9; filename*=UTF-8''`), "é");
});

Deno.test("utf8 is UTF-8, and so is no charset when lenient", () => {
  assertEquals(parseDisposition("attachment; filename*=utf8''%C3%A9").filename, "é");
  assertEquals(downloadName("attachment; filename*=''%C3%A9"), "é");
  assertEquals(downloadName("attachment; filename=a.txt; filename*='b c'.txt"), "a.txt");
  assertEquals(parseLinks("</>; title*=utf8''%C3%A9")[0].parameters.get("title*"), "é");
});

Deno.test("a repeated field that cannot be read does not hide the next", () => {
  for (const first of ["", " ,", "/"]) {
    const value = `${first}, attachment; filename="a", attachment; filename="b"`;
    assertEquals(parseDisposition(value, { lenient: true }).filename, "a");
  }
});

Deno.test("of a repeated field, a lenient reading takes the first", () => {
  for (
    const value of [
      'attachment; filename="a.txt"',
      'attachment; filename="a, inline; b.txt"',
      'attachment; filename="5" disk.txt"',
      "attachment; filename=a, b.txt",
      "attachment;filename=a.txt;",
      "Attachment; filename*=UTF-8''%C3%A9.txt",
      'x-other; filename="a.txt"',
      "filename=a.txt",
      "inline",
    ]
  ) {
    const alone = parseDisposition(value, { lenient: true });
    for (const rest of [`, ${value}`, `,${value}, ${value}`, ', attachment; filename="b.exe"']) {
      assertEquals(parseDisposition(value + rest, { lenient: true }), alone, value + rest);
    }
  }
  assertEquals(downloadName('attachment; filename=", inline; b"'), ", inline; b");
});

Deno.test("a download's plain filename keeps its percent signs and encoded words", () => {
  for (const name of ["%E4%B8%AD.txt", "=?UTF-8?B?5Lit?="]) {
    assertEquals(downloadName(`attachment; filename="${name}"`), name);
    assertEquals(downloadName(`attachment; filename=${name}`), name);
  }
});

Deno.test("a name that ends in a backslash does not swallow the filename", async () => {
  const body = withValue(raw`form-data; name="a\"; filename="b"`);
  assertEquals(await partsOf(body), [["a\\", "b", ""]]);
});

Deno.test("outside a form, a backslash escapes as in MIME", async () => {
  const body = withValue(raw`attachment; filename="a\\b"`);
  assertEquals(await partsOf(body), [[undefined, "a\\b", ""]]);
});

Deno.test("other parameters are not taken for a name or a filename", async () => {
  for (const value of ["", "inline", 'form-data; names="a"; x-filename=b; name;; x="; name=c"']) {
    assertEquals(await partsOf(withValue(value)), [[undefined, undefined, ""]]);
  }
});

Deno.test("a disposition that is malformed or ambiguous is refused", async () => {
  for (
    const value of [
      'name="a"',
      'form-data; name="a',
      'attachment; filename="a.txt", attachment; filename="b.exe"',
      'form-data; name="a"; name="b"',
      'form-data; filename="a.txt"; Filename=b.exe',
      "form-data; name=a\r\nContent-Disposition: form-data; name=b",
    ]
  ) {
    const { code, status } = await assertRejects(() => partsOf(withValue(value)), ParseError);
    assertEquals([code, status], ["bad-disposition", 400]);
  }
});
