const BEYOND_ASCII = /[^ -~]/;

// Accents, the optional vowels of Hebrew and Arabic, and invisible characters.
// Other marks, such as the vowel signs of Indic scripts, are part of a word's spelling.
const IGNORED = /[\u0300-\u036f\u0591-\u05bd\u05c1\u05c2\u064b-\u0655]|\u0640|\p{DI}/gu;

/** Characters that Unicode does not decompose, each with what people type for it. */
const TYPED_AS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ŧ: 't',
  ə: 'e',
  ς: 'σ',
  ي: 'ی',
  ك: 'ک',
};

const DIGIT = /\p{Nd}/u;

/**
 * Text as it is compared in a search: in lower case, without accents, and with plain digits, quotes and dashes.
 * Each character folds by itself, so a position in the result can be traced back to the original.
 *
 * @example
 * foldText('Tromsø, Straße') // 'tromso, strasse'
 */
export function foldText(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .replace(/[‘’ʻʼ]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/[‐-―−]/g, '-')
    .replace(/[^ -~]/gu, (character) => TYPED_AS[character] ?? plainDigit(character));
}

// Unicode keeps the digits of each script together, in order from zero.
function plainDigit(character: string): string {
  let run = 0;
  while (DIGIT.test(String.fromCodePoint(Math.max(character.codePointAt(0)! - run, 0)))) run++;
  return run ? String((run - 1) % 10) : character;
}
