// Well-formed UTF-8 (RFC 3629 §4): no overlong forms, no surrogates, nothing over U+10FFFF.
%%{
  machine utf8;
  alphtype unsigned char;

  UTF8_tail = 0x80..0xBF;
  UTF8_2    = 0xC2..0xDF UTF8_tail;
  UTF8_3    = 0xE0 0xA0..0xBF UTF8_tail
            | 0xED 0x80..0x9F UTF8_tail
            | (0xE1..0xEC | 0xEE..0xEF) UTF8_tail{2};
  UTF8_4    = 0xF0 0x90..0xBF UTF8_tail{2}
            | 0xF4 0x80..0x8F UTF8_tail{2}
            | 0xF1..0xF3 UTF8_tail{3};

  multibyte = UTF8_2 | UTF8_3 | UTF8_4;
}%%
