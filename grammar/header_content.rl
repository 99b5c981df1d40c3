// What describes content, and what asks for it: media types, dispositions, Accept and Link.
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

  # RFC 8187 §3.2.1 ext-value. The charset is the head, and the value is still encoded.
  attr_char    = tchar - [*'%];
  mime_charset = (ALPHA | DIGIT | [!#$%&+^_`{}~] | "-")+;
  language     = ALPHA{1,8} ("-" (ALPHA | DIGIT){1,8})*;
  pct_encoded  = "%" HEXDIG HEXDIG;
  ext_value := (mime_charset >head_start %head_end "'" language? "'" %value_start
                (attr_char | pct_encoded)*) %value_end %member;

  # Servers leave out escapes that encodeURIComponent does not write, such as that of "(".
  loose_ext_value := (mime_charset >head_start %head_end "'" [^']* "'" %value_start
                      ([^%] | pct_encoded)*) %value_end %member;

  # RFC 6266 §4.1 content-disposition, which allows spaces between its words. An ext-value is
  # never quoted.
  disposition_parm = ((name equals value) - (token "*" equals DQUOTE any*)) OWS %pair;
  disposition := (OWS (word OWS) %head (";" OWS disposition_parm)*) %member;

  # Browsers take a quote as text unless the parameter ends with it.
  stray_quotes = (DQUOTE OWS)+ <: ([^;"\\] - WSP | "\\" any);
  file_opened  = DQUOTE ([^"\\] | "\\" any | stray_quotes)*;
  file_closed  = file_opened (DQUOTE OWS)+;
  file_junk    = [^;=]* ("=" OWS (file_closed | ([^;"] - WSP) [^;]*)?)?;
  file_text    = (DQUOTE %value_start) (WSP | field_vchar | "\\" @backslash)*;
  file_value   = (file_text DQUOTE @value_end OWS) & file_closed | (unquoted & ([^;"] [^;]*)) OWS;
  file_parm    = (OWS name equals file_value) %pair | file_junk;
  file_unclosed = (OWS name equals (file_text & (file_opened "\\"?))) %value_end %pair
                | [^;=]* "=" OWS file_opened "\\"?;
  file_parms   = (file_parm ";")* (file_parm | file_unclosed);
  loose_disposition := (OWS (word OWS) %head (";" file_parms)?) %member;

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
  uri_char   = VCHAR - ["%<>\\^`{|}] | pct_encoded;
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
