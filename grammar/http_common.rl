// Rules that HTTP's lines and values share.
%%{
  machine http_common;
  include abnf "abnf.rl";

  # RFC 9110 §5.6.2 tchar, token
  tchar = ALPHA | DIGIT | [!#$%&'*+.^_`|~] | "-";
  token = tchar+;

  # RFC 9110 §5.6.3 OWS, BWS
  OWS = WSP*;
  BWS = OWS;

  # RFC 9110 §5.5 obs-text, field-vchar
  obs_text    = 0x80..0xFF;
  field_vchar = VCHAR | obs_text;

  # RFC 9110 §5.6.4 qdtext, quoted-pair, quoted-string
  qdtext        = (WSP | field_vchar) - DQUOTE - "\\";
  quoted_pair   = "\\" (WSP | field_vchar);
  quoted_string = DQUOTE (qdtext | quoted_pair)* DQUOTE;

  # RFC 9112 §7.1.1 chunk-ext-name, chunk-ext-val
  chunk_ext_name = token;
  chunk_ext_val  = token | quoted_string;

  # RFC 9112 §2.3 HTTP-name. Another protocol's name is any token that cannot grow into it.
  http_name      = "HTTP";
  other_protocol = token - ("H" | "HT" | "HTT" | http_name);
}%%
