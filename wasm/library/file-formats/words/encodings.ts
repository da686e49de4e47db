// The encodings that the reader knows.

/**
 * The first and the last two-byte code of each page's common characters, and the lowest second byte among them.
 * Korean's lie within those of the pages after it, so it wins a tie.
 */
export const COMMON_CHARACTERS = {
  shift_jis: [0x8140, 0x9872, 0x40],
  'euc-kr': [0xb0a1, 0xc8fe, 0xa1],
  gbk: [0xb0a1, 0xd7f9, 0xa1],
  big5: [0xa440, 0xc67e, 0x40],
  'euc-jp': [0xa4a1, 0xcfd3, 0xa1],
} as const;

/** Units and Nordic words whose two bytes are also one character of Big5. */
export const SHORT_WESTERN = /^(°[CF]|µ[a-z]|[ÄÅÆ][a-z])$/;

const VOWEL = '[аеёиіоуыэюя]';
const CONSONANT = '[бвгджзклмнпрстфхцчшщ]';
/** Spellings that Russian words hardly ever have, and Asian text often has when it is read as Cyrillic. */
export const UNLIKE_RUSSIAN = new RegExp(
  [
    `^[ьъый]|${VOWEL}[ьъы]|${CONSONANT}[йэ]|[ьъй][ьъыйаэ]|[жшчщ][ыяю]|[гкх][ыья]|ъ(?![еёюя])|э$|${VOWEL}{3}`,
    `^[лмнрцчщ]${CONSONANT}{2}|^[лнрцщ]${CONSONANT}|${CONSONANT}{3}$(?<!тр)|${CONSONANT}{5}|[пфхцщ][бвгджзпфхщ]`,
  ].join('|'),
  'i',
);

/** Those that the page lists. Any other that the platform knows may be named. */
export const ENCODINGS = (
  'utf-8 utf-16le utf-16be windows-1251 windows-1252 windows-1250 windows-1253 windows-1254 windows-1255 ' +
  'windows-1256 windows-1257 windows-1258 windows-874 iso-8859-2 iso-8859-5 iso-8859-15 koi8-r koi8-u ibm866 ' +
  'macintosh x-mac-cyrillic gbk gb18030 big5 shift_jis euc-jp iso-2022-jp euc-kr'
).split(' ');
