// The headers of MessagePack: a format's first byte and the fixed bytes after it. Each rule cites
// its section of the specification. Payloads and nesting need counting, which is the driver's job.
// scans: tables
%%{
  machine msgpack;
  alphtype unsigned char;
  include utf8 "utf8.rl";

  action nil {}
  action false {}
  action true {}
  action positive_fixint {}
  action negative_fixint {}
  action uint {}
  action int {}
  action float {}
  action str {}
  action bin {}
  action ext {}
  action array {}
  action map {}

  # "nil format", "bool format family"
  nil  = 0xC0 @nil;
  bool = 0xC2 @false | 0xC3 @true;

  # "int format family"
  fixint = (0x00..0x7F) @positive_fixint | (0xE0..0xFF) @negative_fixint;
  uint   = (0xCC any | 0xCD any{2} | 0xCE any{4} | 0xCF any{8}) >uint;
  int    = (0xD0 any | 0xD1 any{2} | 0xD2 any{4} | 0xD3 any{8}) >int;

  # "float format family"
  float = (0xCA any{4} | 0xCB any{8}) >float;

  # "str format family", "bin format family": the length of a payload
  str = (0xA0..0xBF | 0xD9 any | 0xDA any{2} | 0xDB any{4}) >str;
  bin = (0xC4 any | 0xC5 any{2} | 0xC6 any{4}) >bin;

  # "ext format family": the length of a payload, then its type
  ext = (0xD4..0xD8 | 0xC7 any | 0xC8 any{2} | 0xC9 any{4}) >ext any;

  # "array format family", "map format family": a count of elements or of pairs
  array = (0x90..0x9F | 0xDC any{2} | 0xDD any{4}) >array;
  map   = (0x80..0x8F | 0xDE any{2} | 0xDF any{4}) >map;

  # "Formats": every first byte but 0xC1, which is never used
  header := nil | bool | fixint | uint | int | float | str | bin | ext | array | map;

  # "Type system": a String is UTF-8. This finds the bad byte in one that would not decode.
  text := (0x00..0x7F | multibyte)*;
}%%
