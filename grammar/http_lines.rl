// The lines of an HTTP/1 message (RFC 9112). Each machine matches one token.
// scans: stream
// scans chunk_line chunk_end: tables
// draws: field_line
%%{
  machine http_lines;
  include http_common "http_common.rl";

  action blank {}
  action name_start {}
  action name_end {}
  action value_start {}
  action value_end {}
  action connect {}
  action protocol_start {}
  action protocol_end {}
  action version_start {}
  action status_start {}

  action quirk_junk_line {}
  action quirk_name_gap {}
  action quirk_space_before_colon {}
  action quirk_http09 {}
  action quirk_bare_lf {}
  action quirk_control_byte {}
  action quirk_fold {}
  action quirk_non_ascii_target {}
  action quirk_protocol {}
  action quirk_version {}
  action quirk_chunk_padding {}
  action quirk_transcript {}
  action quirk_joined_reason {}
  action quirk_chunk_lf {}

  # RFC 9112 §2.2 lets a recipient take LF alone for CRLF.
  eol        = CRLF | LF @quirk_bare_lf;
  blank_line = eol @blank;

  # RFC 9112 §2.3 HTTP-version. Any minor version is understood (RFC 9110 §6.2).
  http_version  = http_name "/" ("1" | (DIGIT - [123]) @quirk_version) >version_start "." DIGIT;
  other_name    = other_protocol @quirk_protocol >protocol_start %protocol_end;
  other_version = other_name "/" DIGIT >version_start "." DIGIT;

  # HTTP/2 and HTTP/3 have no start lines, but tools such as curl print their messages with one.
  # The whole of `HTTP/2` is marked as the name of another protocol.
  transcript = (http_name "/" [23] @quirk_transcript ".0"?)
               >protocol_start %protocol_end %quirk_protocol;

  # RFC 9112 §3.1 method
  method = (token | "CONNECT" %connect) %name_end;

  # RFC 9112 §3.2 request-target. Its four forms are left to the URI grammar, because clients
  # send characters that RFC 3986 forbids and a proxy has to pass them on.
  request_target = (VCHAR | obs_text @quirk_non_ascii_target)+ >value_start %value_end;

  # RFC 1945 §4.1 Simple-Request
  simple_request = "GET" SP request_target eol >quirk_http09;

  # RFC 9112 §3 request-line, or an empty line before it (§2.2)
  request_line := blank_line
                | method SP request_target SP (http_version | other_version | transcript) eol
                | simple_request;

  # RFC 9112 §4 status-code, reason-phrase. Servers omit the space with the phrase.
  status_code   = DIGIT{3} >status_start;
  reason_phrase = (WSP | field_vchar)* >value_start;
  no_reason     = "" >value_start;

  # As in `200OK`. A digit would make a longer status.
  joined_reason = ((field_vchar - DIGIT) @quirk_joined_reason (WSP | field_vchar)*) >value_start;

  # RFC 9112 §4 status-line. ICY has no version.
  status_line := blank_line
               | (http_version | other_version | other_name | transcript) SP status_code
                 (SP reason_phrase | no_reason) eol >value_end
               | (http_version | other_version) SP status_code joined_reason eol >value_end;

  # RFC 9110 §5.5 field-value, with the OWS around it and RFC 9112 §5.2 obs-fold. The driver trims
  # the end: to tell inner spaces from last ones here would break the value's loop at each space.
  control     = CTL - 0x00 - CR - LF - HTAB;
  value_byte  = field_vchar | control @quirk_control_byte;
  gap         = WSP | eol WSP @quirk_fold;
  field_value = gap* (value_byte (value_byte | gap)*)? >value_start;

  # RFC 9112 §5 field-line. §5.1 forbids the space; it may also turn out to start a junk line.
  field_name = token >name_start %name_end;
  colon      = ":" | WSP+ >quirk_name_gap ":" @quirk_space_before_colon;
  field      = field_name colon field_value eol >value_end;

  # No RFC has these: they are marked from the first byte at which they can no longer be a field.
  junk_byte = any - 0x00 - CR - LF;
  junk_line = (junk_byte+ - (token OWS (":" any*)?)) @quirk_junk_line eol
            | token OWS eol >quirk_junk_line;

  # RFC 9112 §2.1 and §7.1.2: one line of a header or trailer section, or the line that ends it.
  field_line := field | blank_line | junk_line;

  # RFC 9112 §7.1 chunk-size, §7.1.1 chunk-ext
  chunk_size = HEXDIG+ >name_start %name_end;
  chunk_ext  = (BWS ";" BWS chunk_ext_name (BWS "=" BWS chunk_ext_val)?)*;

  # LF alone is a quirk of its own here: two parsers that disagree on it disagree on where the body
  # ends.
  chunk_eol = CRLF | LF @quirk_chunk_lf;

  # RFC 9112 §7.1 chunk and last-chunk: what comes before chunk-data, and after it
  chunk_line := chunk_size chunk_ext (chunk_eol | WSP+ chunk_eol >quirk_chunk_padding);
  chunk_end  := chunk_eol;

  # For speed: the line of a chunk that has no extension, alone and with the end of the last chunk.
  size_alone = chunk_size CRLF;
  first_chunk    := size_alone;
  between_chunks := CRLF size_alone;
}%%
