// URI references (RFC 3986) and request targets (RFC 9112 §3.2). Each machine matches a whole input.
// scans: range
// scans percent_escape: range text
// scans host_field scheme_prefix: text
// scans ipv4_host future_host: tables
%%{
  machine uri;
  include uri_host "uri_host.rl";

  action scheme_colon {}
  action authority_slash {}
  action password_colon {}
  action at_sign {}
  action authority_end {}
  action question_mark {}
  action number_sign {}
  action rare_asterisk {}
  action quirk_unescaped {}

  # RFC 3986 §3.1 scheme
  scheme = ALPHA (ALPHA | DIGIT | [+.] | "-")* ":" @scheme_colon;

  # RFC 3986 §3.2.1 userinfo, §3.2 authority. A user looks like a host until the "@", so host_end
  # may fire early; the last time is the true one.
  userinfo  = name_char* (":" @password_colon (name_char | ":")*)? "@" @at_sign;
  authority = "//" @authority_slash (userinfo? host (":" port)?) %authority_end;

  # Browsers send these as they were typed, and also a "%" that begins no escape. A backslash is
  # never taken before the query, where they read it as "/".
  loose  = [\[\]{}|^`] @quirk_unescaped;
  escape = pct_encoded | ("%" HEXDIG?) %quirk_unescaped;

  # RFC 3986 §3.3 pchar, less its escapes; and any number of segments and slashes
  strict_pchar = strict_plain | [:@];
  pchar        = strict_pchar | plain | loose;
  segments     = (pchar | "/" | escape)**;

  # RFC 3986 §3.3. An escape that comes first would enter the loop of `segments` in its middle,
  # which straight-line code cannot do.
  path_abempty  = ("/" segments)?;
  path_rootless = (pchar | escape >rare_escape) <: segments;
  path_absolute = "/" path_rootless?;
  path_noscheme = ((plain | loose | "@" | escape >rare_escape)** - zlen) path_abempty;

  # RFC 3986 §3.4 query, §3.5 fragment
  strict_query = strict_pchar | [/?];
  query_char   = strict_query | pchar | "\\" @quirk_unescaped | escape;
  query        = "?" @question_mark query_char**;
  fragment     = "#" @number_sign (query_char | "#" @quirk_unescaped)**;

  # RFC 3986 §3 hier-part, §4.2 relative-part, §4.3 absolute-URI
  hier_part     = (authority path_abempty | path_absolute | path_rootless)?;
  relative_part = (authority path_abempty | path_absolute | path_noscheme)?;
  absolute_uri  = scheme hier_part query?;

  # RFC 3986 §4.1 URI-reference
  uri_reference := (absolute_uri | relative_part query?) fragment?;

  # RFC 9112 §3.2.1 origin-form, §3.2.2 absolute-form, §3.2.4 asterisk-form
  request_target := "/" segments query? | absolute_uri | "*" @rare_asterisk;

  # RFC 9112 §3.2.3 authority-form. A tunnel needs both parts (RFC 9110 §9.3.6).
  authority_form := ((ip_literal | name_char+) %host_end ":" DIGIT+) %authority_end;

  # RFC 9110 §7.2 Host
  host_field := host (":" port)?;

  # RFC 3986 §3.2.2: what tells the kinds of host apart
  ipv4_host   := ipv4;
  future_host := "[" ipv_future "]";

  # RFC 3986 §2.1, §2.3: for decoding and normalizing
  percent_escape   := pct_encoded;
  unreserved_bytes := unreserved;

  # For encoding: whether a link has a scheme, and what may stand unescaped in each place
  scheme_prefix  := scheme;
  name_bytes     := strict_plain;
  userinfo_bytes := strict_plain | ":";
  path_bytes     := strict_pchar | "/";
  query_bytes    := strict_query;

  # RFC 3986 §3.3 segment-nz-nc: a colon in the first segment would end a scheme
  segment_bytes := strict_pchar - ":";

  # One name or value in a query. Forms give these a meaning, and some servers split at ";" too.
  pair_bytes := strict_query - [&=+;];

  # Clients send these in a target as they were typed, though even a lenient path may not hold them.
  typed_delimiter_bytes := VCHAR - (pchar | [/?#%]);

  # What to escape in a target before `URL` reads it, which takes "#" for a fragment, "\" for "/",
  # and a byte for a character
  misread_bytes := (VCHAR - (pchar | [/?%])) | 0x80..0xFF;

  # The parts of a web link, for the fast path. One after another they are a uri_reference.
  link_origin_pattern   := (("http" "s"? ":") & scheme) "//" name_char*;
  link_port_pattern     := ":" port;
  link_path_pattern     := path_abempty;
  link_query_pattern    := query;
  link_fragment_pattern := fragment;
}%%
