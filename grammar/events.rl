// The lines of an event stream (HTML standard §9.2.5 and §9.2.6). Every line is valid.
// scans: stream
%%{
  machine events;
  include abnf "abnf.rl";

  action blank {}
  action data {}
  action type {}
  action id {}
  action retry {}
  action comment {}
  action value_start {}
  action bom {}
  action rare_line {}

  # end-of-line. A CR must take effect before the next byte comes, so the driver skips its LF.
  eol = CR | LF;

  # any-char, as bytes. An id that holds a NUL is ignored.
  text    = (any - eol)*;
  id_char = any - eol - 0x00;

  # One space after the colon is not part of the value.
  colon    = ":" %value_start | ": " %value_start;
  no_value = "" %value_start;

  data_name = "data";
  type_name = "event";
  id_name   = "id";

  # field, for the names that mean something, and comment. Any other line fires no action.
  any_line = eol @blank
           | data_name (colon text | no_value) eol @data
           | type_name (colon text | no_value) eol @type
           | id_name (colon id_char* | no_value) eol @id
           | "retry" colon DIGIT+ eol @retry
           | colon text eol @comment
           | text eol;

  # stream: only its first line may have a byte-order mark, so the driver ignores a later such line.
  # A scanner for every line would take 6 KB, so all but the blank line are left to the tables.
  line := (0xEF 0xBB 0xBF @bom) any_line | any_line | (any - eol) @rare_line text eol;

  # The usual lines in two parts, for the scanners: what comes before the value, and the rest.
  # The driver may instead search decoded text for the line's end.
  lead := (data_name ":" @data | type_name ":" @type | id_name ":" @id | ":" @comment) " "?;
  rest := id_char* eol;
  line_end_bytes := eol;

  # What a writer must keep to
  id_bytes := id_char;
}%%
