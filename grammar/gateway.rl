// SCGI, and Phusion Passenger's session protocol and message channel. Each machine matches one token.
// scans: stream
// scans first_scgi_variable scgi_variable channel_string: stream text
// scans written_session_variable mappable_name: text
%%{
  machine gateway;
  include abnf "abnf.rl";

  action name_end {}
  action content_length {}
  action transfer_encoding {}
  action chunked {}
  action scgi {}
  action comma {}

  NUL     = 0x00;
  notnull = any - NUL;

  # SCGI §3: a netstring's length has no leading zero. The action keeps the comma a machine, with
  # tables that can say what was expected.
  netstring_size := ("0" | [1-9] DIGIT*) ":";
  netstring_end  := "," @comma;

  # Passenger's sizes are big-endian.
  size16 := any{2};
  size32 := any{4};

  # SCGI §3 header, which Passenger shares
  pair = notnull+ NUL @name_end notnull* NUL;

  # The variables that decide framing (RFC 3875 §4.1.2), and the one that names the protocol
  length_name  = "CONTENT_LENGTH" NUL;
  scgi_name    = "SCGI" NUL;
  body_length  = length_name @name_end @content_length DIGIT+ NUL;
  scgi_version = scgi_name @name_end @scgi "1" NUL;

  # Passenger passes on Content-Length with the space after it, and joins repeats by commas. RFC 9110
  # §8.6 tolerates such a list; the driver checks that its numbers agree.
  padded_number = WSP* DIGIT+ WSP*;
  passed_length = length_name @name_end @content_length padded_number ("," padded_number)* NUL;

  # Passenger 6.0.17 sends a chunked body only if that is its one coding, unlike RFC 9112 §6.3.
  only_chunked = SP* "chunked"i SP* NUL @chunked;
  coding = "HTTP_TRANSFER_ENCODING" NUL @transfer_encoding (only_chunked | notnull* NUL);

  # nginx may be configured to send the length again, which is empty if the request has none. The
  # driver decides whether a second one is accepted.
  second_length = length_name @name_end @content_length DIGIT* NUL;

  # SCGI §3: CONTENT_LENGTH comes first.
  first_scgi_variable := body_length;
  scgi_variable       := second_length | scgi_version | (pair - ((length_name | scgi_name) any*));
  session_variable    := passed_length | coding | (pair - (length_name any*));

  # A writer keeps to RFC 3875.
  written_session_variable := body_length | (pair - (length_name any*));

  # One element of an array message
  channel_string := notnull* NUL;

  # RFC 3875 §4.1.18: the field names that no other name shares a variable with. "_" would pose as
  # "-", and some applications turn other punctuation into "_" too.
  mappable_name := (ALPHA | DIGIT | "-")+;
}%%
