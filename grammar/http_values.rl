// The field values that decide framing, and the classes that a writer must keep to.
// scans: range
// scans listed_length transfer_encoding only_chunked connection expect: tables
// scans single_option chunk_extension protocol_name: tables
%%{
  machine http_values;
  include http_common "http_common.rl";

  action name_content_length {}
  action name_transfer_encoding {}
  action name_connection {}
  action name_upgrade {}
  action name_expect {}

  action digits_end {}
  action separator {}
  action chunked {}
  action chunked_again {}
  action other_coding {}
  action ends_in_chunked {}
  action close {}
  action keep_alive {}
  action upgrade {}
  action continue {}

  action extension_name_start {}
  action extension_name_end {}
  action extension_value_start {}
  action extension_value_end {}

  # RFC 9110 §5.1 field-name, for the fields below
  framing_name := "Content-Length"i    @name_content_length
                | "Transfer-Encoding"i @name_transfer_encoding
                | "Connection"i        @name_connection
                | "Upgrade"i           @name_upgrade
                | "Expect"i            @name_expect;

  # A value has passed field_line by now, so CR and LF can only be part of an obs-fold.
  blank = WSP | CR | LF;

  # RFC 9110 §5.6.1.2: lists, in which a recipient skips empty elements
  empties = (blank | ",")*;
  comma   = blank* "," empties;

  # RFC 9110 §8.6 Content-Length, and one element of the list that the same section tolerates
  content_length := DIGIT+;
  listed_length  := DIGIT+ %digits_end (blank* "," @separator blank*)?;

  # RFC 9110 §10.1.4 transfer-coding. Chunked takes no parameters (RFC 9112 §7.1).
  transfer_parameter = token blank* "=" blank* (token | quoted_string);
  chunked      = "chunked"i %chunked;
  not_chunked  = (token - "chunked"i) (blank* ";" blank* transfer_parameter)*;
  other_coding = not_chunked %other_coding;
  later_coding = other_coding | chunked %chunked_again;
  from_chunked = chunked (comma later_coding)*;
  codings      = empties ((other_coding comma)* (other_coding | from_chunked) empties)?;
  chunked_last = empties ((not_chunked | "chunked"i) comma)* "chunked"i empties;

  # RFC 9112 §6.1 Transfer-Encoding, and for the kernel its usual value
  transfer_encoding := codings | chunked_last %ends_in_chunked;
  only_chunked      := chunked %ends_in_chunked;

  # An element that means nothing to us may hold anything; a quoted comma does not end it.
  unknown = (any - blank - "," - DQUOTE | quoted_string) (any - "," - DQUOTE | quoted_string)*;

  # RFC 9110 §7.6.1 Connection, and for the kernel its usual values
  option = "close"i blank* %close | "keep-alive"i blank* %keep_alive | "upgrade"i blank* %upgrade;
  any_option = (any - blank - ",") (any - ",")*;
  connection := ((blank* (option | any_option)?) ",")* blank* (option | any_option)?;
  single_option := option;

  # RFC 9110 §10.1.1 Expect
  expectation = "100-continue"i blank* %continue | unknown;
  expect := ((blank* expectation?) ",")* blank* expectation?;

  # RFC 9112 §7.1.1: one element of chunk-ext
  extension_name  = chunk_ext_name >extension_name_start %extension_name_end;
  extension_value = chunk_ext_val >extension_value_start %extension_value_end;
  chunk_extension := BWS ";" BWS extension_name (BWS "=" BWS extension_value)? BWS;

  # RFC 9112 §2.3: a name that may stand in place of HTTP-name
  protocol_name := other_protocol;

  # RFC 9110 §5.6.2 tchar, §5.5 field-content and its padding; RFC 9112 §3.2 request-target
  token_bytes  := tchar;
  value_bytes  := field_vchar | WSP;
  blank_bytes  := blank;
  target_bytes := VCHAR;
}%%
