// The encodings that the reader knows.

/** The first and the last two-byte code of each page's punctuation and common characters. */
export const COMMON_CHARACTERS = {
  shift_jis: [0x8140, 0x9872],
  gbk: [0xa1a1, 0xd7f9],
  'euc-kr': [0xa1a1, 0xc8fe],
  big5: [0xa140, 0xc67e],
  'euc-jp': [0xa1a1, 0xcfd3],
} as const;

/** Those that the page lists. Any other that the platform knows may be named. */
export const ENCODINGS = (
  'utf-8 utf-16le utf-16be windows-1251 windows-1252 windows-1250 windows-1253 windows-1254 windows-1255 ' +
  'windows-1256 windows-1257 windows-1258 windows-874 iso-8859-2 iso-8859-5 iso-8859-15 koi8-r koi8-u ibm866 ' +
  'macintosh x-mac-cyrillic gbk gb18030 big5 shift_jis euc-jp iso-2022-jp euc-kr'
).split(' ');
