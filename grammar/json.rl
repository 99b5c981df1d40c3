// The tokens of JSON (RFC 8259). How they nest is the driver's business.
// scans: stream
// scans plain_string characters byte_order_mark: tables
// draws: number
%%{
  machine json;
  include abnf "abnf.rl";
  include utf8 "utf8.rl";

  action escaped {}
  action non_ascii {}
  action fraction {}
  action exponent {}

  action quirk_run_on {}

  # RFC 8259 §2 ws
  whitespace := SP | HTAB | LF | CR;

  # RFC 8259 §2 structural characters, §7 quotation-mark: what the kernel steers by
  opener          := "[" | "{";
  closer          := "]" | "}";
  brace           := "{" | "}";
  name_separator  := ":";
  value_separator := ",";
  quotation_mark  := DQUOTE;
  line_feed       := LF;

  # RFC 8259 §8.1 lets a parser ignore a byte-order mark.
  byte_order_mark := 0xEF 0xBB 0xBF;

  # A number or a name ends only where it is seen to. No switch accepts this quirk: it is here so
  # that `7null` and `012` are refused before any part of them is taken for a value.
  run_on = ALPHA | DIGIT | [+\-.];

  # RFC 8259 §3 false, null, true
  literal_start := [fnt];
  false_start   := "f";
  true_start    := "t";
  literal       := ("false" | "null" | "true") (run_on @quirk_run_on)?;

  # RFC 8259 §6 int, frac, exp, number
  int     = "0" | [1-9] DIGIT*;
  frac    = "." @fraction DIGIT+;
  exp     = [eE] @exponent [+\-]? DIGIT+;
  numeral = "-"? int frac? exp?;

  minus        := "-";
  number_start := "-" | DIGIT;
  number       := numeral <: (run_on @quirk_run_on)?;

  # RFC 8259 §7 unescaped, char, string, in UTF-8 (§8.1). An escape may be a lone surrogate (§8.2).
  unescaped = 0x20..0x7F - DQUOTE - "\\";
  escape    = "\\" @escaped (DQUOTE | [\\/bfnrt] | "u" HEXDIG{4});

  # Marking only the first character beyond ASCII gives what follows it a loop of its own, which
  # runs without branches, and leaves the loop before it free to skip by words.
  ascii_chars = (unescaped | escape)*;
  chars       = ascii_chars (multibyte @non_ascii (unescaped | escape | multibyte)*)?;

  quoted  = DQUOTE chars DQUOTE;
  string := quoted;

  # Most strings, for which the kernel has a short scanner in place.
  plain_string := quoted & (DQUOTE unescaped* DQUOTE);

  # What lies between the quotes, for reading it in pieces.
  characters := chars;
}%%
