// Content-Disposition: a type and its parameters, in an HTTP message (RFC 6266) and in a part of a
// multipart body (RFC 2183, RFC 7578). The machines differ in how a value may be quoted.
// scans: tables
// scans usual_disposition: range
%%{
  machine disposition;
  include header_common "header_common.rl";

  action control_start {}
  action control_end {}

  type = OWS (word OWS) %head;

  # RFC 6266 §4.1 content-disposition, which allows spaces between its words. An ext-value is
  # never quoted.
  disposition_parm = ((name equals value) - (token "*" equals DQUOTE any*)) OWS %pair;
  disposition := type (";" OWS disposition_parm)*;

  # A download, as browsers read it. They take a quote as text unless the parameter ends with it.
  stray_quotes  = (DQUOTE OWS)+ <: ([^;"\\] - WSP | "\\" any);
  file_opened   = DQUOTE ([^"\\] | "\\" any | stray_quotes)*;
  file_closed   = file_opened (DQUOTE OWS)+;
  file_junk     = [^;=]* ("=" OWS (file_closed | ([^;"] - WSP) [^;]*)?)?;
  file_text     = (DQUOTE %value_start) (WSP | field_vchar | "\\" @backslash)*;
  file_value    = (file_text DQUOTE @value_end OWS) & file_closed | (unquoted & ([^;"] [^;]*)) OWS;
  file_parm     = (OWS name equals file_value) %pair | file_junk;
  file_unclosed = (OWS name equals (file_text & (file_opened "\\"?))) %value_end %pair
                | [^;=]* "=" OWS file_opened "\\"?;
  loose_disposition := type (";" (file_parm ";")* (file_parm | file_unclosed))?;

  # A field that was sent twice and joined by a comma (RFC 9110 §5.3), up to the second one's start.
  # A filename may hold commas too, quoted or not, so that start must look like a disposition's.
  known_type    = "attachment"i | "inline"i | "form-data"i;
  closing_quote = ([^=\\] - WSP) DQUOTE;
  after_comma   = (junk ",")+ OWS (known_type OWS [;,]? | "filename"i "*"? "=") >head_start;
  after_quote   = any* closing_quote OWS "," OWS (token ";") >head_start;
  second_start  = after_comma | after_quote;
  repeated_disposition := second_start - ((second_start & (any* [;,=])) any+);

  # A field that was joined with empty ones. A bare filename may end in a comma, but only joining
  # leaves a space after it.
  balanced     = (junk ("," junk)*) & (any* ([^,] - WSP));
  before_empty := balanced %head_end empties "," WSP+ | (any* closing_quote) %head_end OWS comma;

  # In a part, a parameter may lack a value. RFC 2045 §5.1 wants a token for a bare value, but
  # scripts leave any name unquoted.
  assigned  = name equals;
  valueless = (token OWS)?;
  bare_byte = [^;"] - WSP;
  bare      = (bare_byte (OWS bare_byte)*)? >value_start %value_end;
  opening   = DQUOTE %value_start;
  closing   = DQUOTE @value_end;

  # The HTML standard: a backslash is a backslash, and a quote is sent as %22.
  plain = opening [^"]* closing;
  form  = "form-data"i OWS (";" OWS ((assigned (bare | plain) OWS) %pair | valueless))*;
  form_disposition := form;

  # RFC 5322 §3.2.4 quoted-string, as mail and most libraries write it
  escaped = opening ([^"\\] | "\\" @backslash any)* closing;
  mime_disposition := type (";" OWS ((assigned (bare | escaped) OWS) %pair | valueless))*;

  # Old browsers escaped nothing, so a quote ends the value only if a semicolon or the end follows.
  # A value that would take in a second disposition is refused.
  unescaped = opening (any* -- (DQUOTE OWS ("," OWS token)? ";")) closing;
  old_disposition := type (";" OWS ((assigned (bare | unescaped) OWS) %pair | valueless))*;

  # RFC 2231 §3: the name, in lower case, of one section of a long filename
  section_name := "filename*" DIGIT+ "*"?;

  # The forms that today's browsers write, on one line: the only ones that are worth a scanner.
  control = plain >control_start @control_end;
  usual_disposition := form & ("form-data; name=" control ("; filename=" plain)? -- CR -- LF);
}%%
