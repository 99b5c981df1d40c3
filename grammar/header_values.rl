// The field values that are made of heads and pairs. They are one grammar so that they share their
// actions, and so their drivers. Each machine matches a whole value; a `loose_` one is lenient.
// scans: tables
// scans usual_media_type: text
%%{
  machine header_values;
  include header_common "header_common.rl";
  include header_content "header_content.rl";
  include header_control "header_control.rl";
  include header_cookies "header_cookies.rl";

  # What a writer must keep to: RFC 9110 §5.6.2 and §5.6.4
  whole_token := token;
  quotable    := (WSP | field_vchar)*;
}%%
