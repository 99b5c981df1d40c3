// Cookie and Set-Cookie (RFC 6265). Quotes are part of a cookie's value, and nothing is an escape.
%%{
  machine header_cookies;

  # RFC 6265 §4.1.1 cookie-octet, cookie-value
  cookie_octet = VCHAR - [",;\\];
  cookie_value = cookie_octet* | DQUOTE cookie_octet* DQUOTE;

  # RFC 6265 §4.1.1 cookie-pair, §4.2.1 cookie-string
  cookie_name = token;
  cookie_pair = cookie_name >name_start %name_end ("=" %value_start) cookie_value %value_end;
  cookies := OWS ((cookie_pair %pair "; ")* (cookie_pair OWS) %pair)?;

  # RFC 6265 §5.2 steps 1 to 5: browsers keep and send nearly anything. A name is never empty.
  cookie_text       = trimmed & [^;]*;
  loose_cookie_name = OWS (cookie_text & [^=]*) >name_start %name_end OWS;
  cookie_argument   = "=" OWS (cookie_text >value_start %value_end OWS)?;
  loose_cookie      = (loose_cookie_name cookie_argument) %pair;

  # In a Cookie field, a value is whatever lies before the next ";".
  sent_edge   = [^;] - WSP;
  sent_value  = (sent_edge ([^;]* sent_edge)?) >value_start %value_end;
  sent_cookie = (loose_cookie_name "=" OWS (sent_value OWS)?) %pair;
  loose_cookies := ((sent_cookie | [^;]*) ";")* (sent_cookie | [^;]*);

  # The fast path takes a field as browsers set it out: each name, and then its value.
  first_name_pattern   := cookie_name "=";
  next_name_pattern    := "; " cookie_name "=";
  cookie_value_pattern := cookie_value;
  sent_edge_bytes      := sent_edge;

  # RFC 6265 §5.2 unparsed-attributes. Any text is a valid extension-av (§4.1.1), so even a strict
  # reader ignores an attribute that it cannot use. Browsers refuse a cookie that holds a control.
  attribute  = (loose_cookie_name cookie_argument?) %pair | ((WSP | field_vchar) - ";")*;
  attributes = (";" attribute)*;
  set_cookie       := (OWS (cookie_pair OWS) %pair (attributes & ascii*)) %member;
  loose_set_cookie := (loose_cookie attributes) %member;

  # RFC 6265 §5.2.2
  max_age := "-"? DIGIT+;

  # What a writer must keep to: RFC 6265 §4.1.1 cookie-value, path-value and extension-av, less the
  # outer spaces that a reader drops; and domain-value, as loosely as hosts are named in practice.
  plain_cookie_value := cookie_value;
  attribute_text      = cookie_text & (SP | VCHAR)*;
  attribute_value    := attribute_text;
  path_value         := attribute_text & ("/" any*);
  domain_label        = (ALPHA | DIGIT | "_" | "-")+;
  domain_value       := "."? domain_label ("." domain_label)*;

  # What a lenient writer must keep to: whatever `loose_set_cookie` would read back unchanged.
  kept_cookie_name  := cookie_text & [^=]*;
  kept_cookie_value := cookie_text?;
  kept_domain       := cookie_text;
  kept_path         := cookie_text & ("/" any*);
}%%
