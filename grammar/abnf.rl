// The core rules that every RFC's grammar builds on (RFC 5234 appendix B.1).
%%{
  machine abnf;
  alphtype unsigned char;

  ALPHA  = [A-Za-z];
  DIGIT  = [0-9];
  HEXDIG = [0-9A-Fa-f];
  CR     = 0x0D;
  LF     = 0x0A;
  CRLF   = CR LF;
  SP     = 0x20;
  HTAB   = 0x09;
  WSP    = SP | HTAB;
  DQUOTE = 0x22;
  VCHAR  = 0x21..0x7E;
  CTL    = 0x00..0x1F | 0x7F;
}%%
