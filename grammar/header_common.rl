// The lists, parameters and quoted strings that field values share, and the actions that mark them.
%%{
  machine header_common;
  include http_common "http_common.rl";

  # These mark where a part lies. They may fire on a guess; the last time is the true one.
  action head_start {}
  action head_slash {}
  action head_end {}
  action name_start {}
  action name_end {}
  action value_start {}
  action value_end {}
  action capital {}
  action backslash {}
  action weak {}

  # These tell the driver that something is whole. A member is a head and then its pairs.
  action head {}
  action pair {}
  action lone_value {}
  action member {}

  # A token that ignores case. Most have no capitals, and need not be changed.
  caseless = (tchar | [A-Z] @capital)+;
  name     = caseless >name_start %name_end;
  word     = caseless >head_start %head_end;

  # RFC 9110 §5.6.4 quoted-string, whose value lies between the quotes
  opened = (DQUOTE %value_start) (qdtext | quoted_pair >backslash)*;
  quoted = opened DQUOTE @value_end;

  # RFC 9110 §5.6.6 parameter-value, parameter, parameters. Each part takes the spaces after it.
  value      = token >value_start %value_end | quoted;
  parameter  = (name "=" value OWS) %pair;
  parameters = (";" OWS parameter?)*;

  # RFC 9110 §5.6.1.2: #element is `empties (element comma)* element?`
  empties = (WSP | ",")*;
  comma   = "," empties;

  # What follows is for lenient machines. Each is a choice between a good member and `junk`, which
  # matches any member and fires nothing. So a bad member is passed over, in the same single pass.
  any_opened = DQUOTE ([^"\\] | "\\" any)*;
  any_quoted = any_opened DQUOTE;
  unclosed   = any_opened "\\"?;
  junk       = ([^,"] | any_quoted)*;
  last_junk  = junk unclosed?;

  # A value that needed quotes and has none. It may hold spaces, but not at its ends.
  trimmed  = field_vchar ((WSP | field_vchar)* field_vchar)?;
  unquoted = trimmed >value_start %value_end;
  equals   = OWS "=" OWS;

  loose_value = (unquoted & [^,;"]*) | quoted;
  no_value    = (OWS "=")? OWS;

  # A field's last value may lack its closing quote, unless a comma suggests that a member follows.
  unclosed_pair = (name equals (opened & [^,]*) %value_end) %pair;
}%%
