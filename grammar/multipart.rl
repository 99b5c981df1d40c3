// The lines of a multipart body (RFC 2046 §5.1.1). The boundary differs from one body to the next,
// so the driver searches for it, and these machines judge what lies around it.
// scans: tables
// scans after_boundary boundary_end head_line: stream
%%{
  machine multipart;
  include http_common "http_common.rl";

  action blank {}
  action name_end {}
  action value_start {}
  action value_end {}
  action last {}
  action line_start {}
  action no_text {}
  action parameter {}
  action rare_fold {}
  action quirk_bare_lf {}

  line_end = CRLF | LF @quirk_bare_lf;

  # RFC 2046 §5.1.1 bchars is narrower than what senders use. This is all that a field can carry.
  boundary_bytes := field_vchar | SP;

  # What makes a delimiter of CRLF, two dashes and the boundary. Before anything else they are data.
  # A CR alone is a damaged line end: to take that line for data would lose a part without a word.
  after_boundary := "--" @last | WSP | CR | LF;

  # A boundary that lacks its CRLF or its dashes is more likely to be data, so all the rest of its
  # line must be right. The padding is bounded because it is held until that is known.
  padding    = WSP{,16};
  loose_last = "--" @last padding CR? LF?;
  after_loose_boundary := padding CR? LF | loose_last;

  # The same, for one that at least follows an LF.
  after_line_boundary := padding (CR | LF) | loose_last;

  # RFC 2046 §5.1.1 transport-padding, and the end of a boundary's line. Editors and shells add an
  # LF to the last line, where it can do no harm.
  boundary_end      := WSP* line_end;
  last_boundary_end := WSP* CR? LF;

  # RFC 2046 §5.1.1 preamble. How it ends tells whether a boundary after it would begin a line, or
  # would be the parameter of a Content-Type that was saved with the body.
  byte_order_mark = 0xEF 0xBB 0xBF;
  indentation     = (any* (CR | LF))? (WSP | byte_order_mark)*;
  invisible       = (WSP | CR | LF | byte_order_mark)*;
  preamble := any* | indentation %line_start | invisible %no_text | (any* "=") %parameter;

  # RFC 9110 §5.5 field-value, with two additions. MIME folds long lines (RFC 5322 §2.2.3), and
  # browsers send the control characters in a file's name as they are.
  value_byte  = any - 0x00 - CR - LF - WSP;
  gap         = WSP | line_end WSP @rare_fold;
  field_value = gap* (value_byte (value_byte | gap)*)? >value_start;

  # RFC 9112 §5 field-line, or the blank line that ends a part's head
  head_line := token %name_end ":" field_value line_end >value_end | line_end @blank;

  # What the driver trims from the end of a field's value
  blank_bytes := WSP | CR | LF;

  # RFC 9110 §8.6 Content-Length, and what may lie between that much data and the next boundary
  content_length := DIGIT+;
  line_ends      := (CR? LF)*;

  # A Content-Type up to its boundary, with the spaces around "=" that RFC 9110 §5.6.6 forbids
  skipped = ([^;"] | quoted_string)* ";";
  bare    = (field_vchar - [;"]) (SP* (field_vchar - ";"))*;
  value   = bare >value_start %value_end | (DQUOTE %value_start) qdtext* DQUOTE @value_end;
  found   = skipped+ OWS "boundary"i OWS "=" OWS value OWS;
  spaced_boundary := (found %parameter ";"?) - (found ";" any+);
}%%
