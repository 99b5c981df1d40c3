// What steers caches and proxies: directives, validators, ranges, challenges and hops.
%%{
  machine header_control;

  # RFC 9111 §5.2 Cache-Control, cache-directive
  directive = (name ("=" value)? OWS) %pair;
  cache_control := empties (directive comma)* directive?;

  # Some servers part directives with ";". Dropping those would drop a "private".
  loose_directive = (OWS name (equals loose_value OWS | no_value)) %pair;
  directive_junk  = ([^,;"] | any_quoted)*;
  loose_cache_control :=
    ((loose_directive | directive_junk) [,;])*
    (loose_directive | OWS unclosed_pair | directive_junk unclosed?);

  # RFC 9110 §8.8.3 entity-tag, in which a backslash is no escape; §13.1.1 If-Match
  etagc      = field_vchar - DQUOTE;
  weakness   = "W/" @weak;
  entity_tag = (weakness? >name_start (DQUOTE %value_start) etagc* DQUOTE @value_end OWS) %pair;
  any_tag    = (OWS "*" OWS) %lone_value;
  entity_tags := any_tag | empties (entity_tag comma)* entity_tag?;

  # Many servers leave the quotes out, and browsers send back what they were given.
  bare_tag  = (unquoted & [^,"]*) - "*" - ("W/"i any*);
  tag_text  = (DQUOTE %value_start) (etagc | WSP)* DQUOTE @value_end | bare_tag;
  loose_tag = (OWS (("W/"i @weak)? tag_text) >name_start OWS) %pair;
  tag_junk  = ([^,"] | DQUOTE [^"]* DQUOTE)*;
  loose_entity_tags :=
    any_tag | ((loose_tag | tag_junk) ",")* (loose_tag | tag_junk (DQUOTE [^"]*)?);

  # RFC 9110 §14.1.1 int-range, suffix-range, ranges-specifier; §14.1.2: bytes are the one unit
  first_pos  = DIGIT+ >name_start %name_end;
  last_pos   = DIGIT+ >value_start %value_end;
  range_spec = (first_pos "-" last_pos? OWS) %pair | ("-" last_pos OWS) %lone_value;
  byte_ranges := OWS "bytes="i empties (range_spec comma)* range_spec comma?;

  loose_range = (OWS first_pos OWS "-" OWS (last_pos OWS)?) %pair
              | (OWS "-" OWS last_pos OWS) %lone_value
              | [^,]*;
  loose_byte_ranges := OWS "bytes"i OWS "=" (loose_range ",")* loose_range;

  # RFC 9110 §14.4 Content-Range. The pair is the range, and the lone value the complete length.
  incl_range      = (first_pos "-" last_pos) %pair;
  complete_length = (last_pos OWS) %lone_value;
  any_length      = complete_length | "*" OWS;
  content_range := (OWS word %head SP (incl_range "/" any_length | "*/" complete_length)) %member;

  # Some servers write "bytes=", as in Range, or no unit. A field that came twice has two members.
  loose_incl_range = (first_pos OWS "-" OWS last_pos OWS) %pair;
  with_unit = word %head (WSP+ | equals)
              (loose_incl_range "/" OWS any_length | "*" OWS "/" OWS complete_length);
  no_unit   = incl_range "/" @head OWS any_length | "*/" @head OWS complete_length;
  loose_part = (with_unit | no_unit) %member;
  loose_content_range := empties (loose_part comma)* loose_part comma?;

  # RFC 9110 §11.2 token68, auth-param, §11.3 challenge, §11.4 credentials. After a comma, a token
  # may be a scheme or the name of a parameter, so the head is told only once that is clear.
  token68     = ((ALPHA | DIGIT | [._~+/] | "-")+ "="*) >value_start %value_end;
  auth_param  = (name equals value OWS) %pair;
  auth_params = auth_param (comma auth_param)*;
  challenge   = (word OWS) %head %member
              | word SP+ ((token68 OWS) %lone_value | auth_params) >head >member
              | word SP OWS comma >head >member auth_params;
  challenges := empties (challenge comma)* challenge?;

  # A scheme is told even if what follows it is bad, or its parameters would go to the one before.
  loose_token68    = ((field_vchar - [,"=])+ "="*) >value_start %value_end;
  loose_auth_param = (name equals ((unquoted & ([^,"=] [^,"]*)) | quoted) OWS) %pair;
  after_scheme     = (loose_token68 OWS) %lone_value | loose_auth_param
                   | (junk & ((field_vchar - "=") any*));
  loose_challenge  = OWS ((word OWS) %head %member | word WSP+ after_scheme >head >member);
  auth_element     = loose_challenge | OWS loose_auth_param | junk;
  last_element     = auth_element | OWS (word WSP+ unclosed_pair >head >member | unclosed_pair);
  loose_challenges := (auth_element ",")* (last_element | last_junk);

  # RFC 7239 §4 forwarded-element, forwarded-pair
  forwarded_pair = name "=" value;
  hop = ((((forwarded_pair %pair)? ";")* (parameter | OWS)) - (WSP* | WSP any*)) >head %member;
  forwarded := empties (hop comma)* hop?;

  # Proxies often leave the quotes off an IPv6 address or a port, and put a space after ";". Only
  # a bad pair is passed over, never its hop: `head` fires for each pair, and `member` after a hop.
  loose_pair = (name equals loose_value OWS) %pair;
  junk_pair  = [^,;=]* ("=" OWS (any_quoted OWS | ([^,;"] - WSP) [^,;]*)?)?;
  hop_part   = OWS ((loose_pair | (junk_pair & ((any - WSP) any*))) >head)?;
  loose_forwarded := (hop_part (";" @head | "," @member))* hop_part;

  # That machine fails where a quote is left open, rather than take the next hops for quoted text.
  # The driver goes back, passes over this much, and starts again.
  misquoted_pair := [^,;]*;
}%%
