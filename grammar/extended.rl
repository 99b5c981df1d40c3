// The value of a parameter whose name ends in "*" (RFC 8187), in a Content-Disposition or a Link.
// scans: tables
%%{
  machine extended;
  include http_common "http_common.rl";

  action charset_end {}
  action text_start {}
  action well_escaped {}

  # RFC 8187 §3.2.1 ext-value
  attr_char    = tchar - [*'%];
  mime_charset = (ALPHA | DIGIT | [!#$%&+^_`{}~] | "-")+;
  language     = ALPHA{1,8} ("-" (ALPHA | DIGIT){1,8})*;
  pct_encoded  = "%" HEXDIG HEXDIG;
  ext_value := mime_charset "'" @charset_end language? "'" %text_start
               (attr_char | pct_encoded)* %well_escaped;

  # Senders leave out the charset, and escapes that encodeURIComponent does not write, as for "(".
  # With no charset the language must be right, or 'a b'.txt would be read as .txt.
  loose_label = mime_charset "'" @charset_end [^']* | "'" @charset_end language?;
  loose_ext_value := loose_label "'" %text_start (([^%] | pct_encoded)* %well_escaped | any*);

  # What a writer need not escape
  attr_char_bytes := attr_char;
}%%
