// What describes content, and what asks for it: media types, Accept and Link.
%%{
  machine header_content;

  # RFC 9110 §8.3.1 media-type
  essence     = (caseless "/" @head_slash caseless) >head_start %head_end;
  any_media_type = (OWS (essence OWS) %head parameters) %member;
  media_type := any_media_type;

  # The fast path: those in lower case with one unquoted parameter, such as an upload's boundary
  plain_part = [^A-Z;= \t]+;
  usual_media_type := any_media_type & (plain_part ";" SP? plain_part "=" [^;" \t]+);

  # MIME Sniffing §4.4, "parse a MIME type". Text after a closing quote is ignored, and the last
  # quote need not be closed.
  mime_junk      = [^;=]* ("=" (any_quoted [^;]* | [^;"] [^;]*)?)?;
  mime_unquoted  = ((WSP* trimmed) & ([^;"] [^;]*)) >value_start %value_end;
  mime_parameter = (OWS name "=" (quoted [^;]* | mime_unquoted OWS)) %pair | mime_junk;
  mime_unclosed  = (OWS name "=" opened "\\"?) %value_end %pair | [^;=]* "=" unclosed;
  loose_media_type :=
    (empties (essence OWS) %head ((";" mime_parameter)* (";" mime_unclosed)? | "," any*)) %member;

  # Fetch §3.1, "extract a MIME type": the commas at which repeated fields were joined. Since an
  # unquoted boundary may hold a comma, one counts only after a charset, before another media type
  # or at the end.
  joined_field = (junk & ((any - WSP) any*)) | (junk & ((token "/" @head) any*));
  charset_end  = (junk & (any* ";" OWS "charset="i [^;]*)) "," @head_end @head empties;
  joint        = joined_field "," @head_end empties;
  joined_media_types := empties (joint | charset_end)* (joint %head | joined_field | last_junk);

  # RFC 9110 §12.4.2 weight, qvalue. Any parameter named q is the weight (§12.5.1).
  qvalue    = "0" ("." DIGIT{0,3})? | "1" ("." "0"{0,3})?;
  weight    = ("q"i "=" qvalue >value_start %value_end OWS) %lone_value;
  not_q     = any* - ("q"i (WSP | "=") any*);

  # RFC 9110 §12.5.1 Accept; §12.5.2 to §12.5.4 Accept-Charset, Accept-Encoding, Accept-Language
  accepted   = (((caseless ("/" caseless)?) >head_start %head_end) OWS) %head;
  accept_parameters = (";" OWS (parameter & not_q)?)*;
  preference = (accepted accept_parameters (";" OWS weight accept_parameters)?) %member;
  accept := empties (preference comma)* preference?;

  # Java has long sent "q=.2".
  decimal          = (DIGIT+ ("." DIGIT*)? | "." DIGIT+) >value_start %value_end;
  loose_weight     = ("q"i equals (decimal | DQUOTE decimal DQUOTE) OWS) %lone_value;
  loose_parameter  = (name equals loose_value OWS) %pair | (token - "q"i) no_value;
  loose_accepted   = OWS accepted (";" OWS (loose_weight | (loose_parameter & not_q))?)*;
  loose_preference = loose_accepted %member;
  last_preference  = (loose_accepted (";" OWS (unclosed_pair & not_q))?) %member;
  loose_accept := ((loose_preference | junk) ",")* (last_preference | last_junk);

  # RFC 8288 §3 link-value, link-param. The target has the characters of a URI (RFC 3986 §2).
  uri_char   = VCHAR - ["%<>\\^`{|}] | "%" HEXDIG HEXDIG;
  link_param = (name (equals value)? OWS) %pair;
  target     = (("<" %head_start) uri_char* ">" @head_end OWS) %head;
  link_value = (target (";" OWS link_param)*) %member;
  links := empties (link_value comma)* link_value?;

  # RFC 8288 appendix B.2. A target may hold commas and quotes.
  loose_target = (OWS ("<" %head_start) ((WSP | field_vchar) - ">")* ">" @head_end OWS) %head;
  loose_param  = (name (equals loose_value OWS | no_value)) %pair;
  loose_link   = (loose_target (";" OWS loose_param?)*) %member;
  last_link    = (loose_target (";" OWS loose_param?)* (";" OWS unclosed_pair)?) %member;
  link_junk    = OWS "<" [^>]* ">" junk | (junk - (OWS "<" any*));
  loose_links := ((loose_link | link_junk) ",")* (last_link | link_junk unclosed? | OWS "<" [^>]*);
}%%
