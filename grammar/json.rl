// The tokens of JSON (RFC 8259). How they nest is the driver's business.
// scans: stream
// scans plain_string byte_order_mark comment prose opening: tables
// draws: number
%%{
  machine json;
  include abnf "abnf.rl";
  include utf8 "utf8.rl";

  action escaped {}
  action non_ascii {}
  action fraction {}
  action exponent {}

  action spans_lines {}
  action opens_in_line {}
  action opens_line {}
  action needs_own_line {}

  action quirk_run_on {}
  action quirk_comment {}
  action quirk_non_finite {}
  action quirk_control_byte {}
  action quirk_bad_escape {}

  # RFC 8259 §2 ws
  ws          = SP | HTAB | LF | CR;
  whitespace := ws;

  # As in JavaScript. A line comment leaves its line end to be whitespace.
  line_comment  = "/" @quirk_comment "/" (any - LF - CR)*;
  block_comment = "/" @quirk_comment "*" any* :>> "*/";
  comment      := line_comment | block_comment & (any | LF @spans_lines)*;

  # RFC 7464 §2.1
  RS                = 0x1E;
  record_separator := RS;

  # RFC 8259 §2 structural characters, §7 quotation-mark: what the kernel steers by
  opener          := "[" | "{";
  closer          := "]" | "}";
  brace           := "{" | "}";
  name_separator  := ":";
  value_separator := ",";
  quotation_mark  := DQUOTE;
  line_feed       := LF;
  backslash       := "\\";

  # RFC 8259 §8.1 lets a parser ignore a byte-order mark.
  byte_order_mark := 0xEF 0xBB 0xBF;

  # A number or a name ends only where it is seen to. No switch accepts this quirk: it is here so
  # that `7null` and `012` are refused before any part of them is taken for a value.
  # RS there means that the record was cut off (RFC 7464 §2.4).
  run_on = ALPHA | DIGIT | [+\-.] | RS;

  # RFC 8259 §3 false, null, true
  literal_start := [fnt];
  false_start   := "f";
  true_start    := "t";
  literal_name   = "false" | "null" | "true";
  literal       := literal_name (run_on @quirk_run_on)?;

  # RFC 8259 §6 int, frac, exp, number
  int     = "0" | [1-9] DIGIT*;
  frac    = "." @fraction DIGIT+;
  exp     = [eE] @exponent [+\-]? DIGIT+;
  numeral = "-"? int frac? exp?;

  # As Python writes them.
  non_finite        = "NaN" | "Infinity";
  non_finite_start := [NI];

  minus        := "-";
  number_start := "-" | DIGIT;
  number       := (numeral | non_finite >quirk_non_finite | "-" "Infinity" >quirk_non_finite)
                  <: (run_on @quirk_run_on)?;

  # RFC 8259 §7 unescaped, char, string, in UTF-8 (§8.1). An escape may be a lone surrogate (§8.2).
  unescaped   = 0x20..0x7F - DQUOTE - "\\";
  escape_tail = DQUOTE | [\\/bfnrt] | "u" HEXDIG{4};

  # A backslash stands for itself once the next byte shows that it begins no escape.
  no_escape = ("u" HEXDIG{0,3})? %quirk_bad_escape;
  escape    = "\\" @escaped (escape_tail | no_escape);
  control   = 0x00..0x1F @quirk_control_byte;

  # Marking only the first character beyond ASCII gives what follows it a loop of its own, which
  # runs without branches, and leaves the loop before it free to skip by words.
  ascii_chars = (unescaped | control | escape)**;
  chars       = ascii_chars (multibyte @non_ascii (unescaped | control | escape | multibyte)**)?;

  quoted  = DQUOTE chars <: DQUOTE;
  string := quoted;

  # Most strings, for which the kernel has a short scanner in place.
  plain_string := quoted & (DQUOTE unescaped* DQUOTE);

  # The text before an embedded value. Each bracket outside a <think> block is marked.
  chatter    = any* -- "<think>";
  think      = "<think>" any* :>> "</think>";
  outside    = (chatter think)* chatter;
  line_start = (outside (LF | think))? (ws - LF)*;
  prose     := any* | outside [[{] @opens_in_line | line_start [[{] @opens_line;

  # A bracket, as far as the byte which shows that it begins a value.
  gap      = (ws | line_comment (LF | CR) | block_comment)*;
  word     = (literal_name | non_finite) (any - run_on);
  opening := "{" gap ["}] | "[" gap ([[{"] | (DIGIT | "-" | "]" | word) >needs_own_line);
}%%
