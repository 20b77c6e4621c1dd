export interface PageProps {
  size: number;
  page: number;
  sizes: number[];
  manual: boolean;
  total: number | undefined;
  label: string;
  previousLabel: string;
  nextLabel: string;
  pageLabel: string;
  sizeLabel: string;
  allLabel: string;
  countLabel: string;
  emptyLabel: string;
}

export const DEFAULT_SIZE = 25;

/** Reads a whole number from 1, or `all`. */
export function parseSize(text: string): number {
  return /^(all|infinity)$/i.test(text.trim()) ? Infinity : parseWhole(text, 1);
}

export function parseWhole(text: string, least: number): number {
  const number = Number(text);
  if (text.trim() && Number.isInteger(number) && number >= least) return number;
  throw new Error(`must be a whole number from ${least}`);
}

/** The result of a parser, or nothing where it refuses the text. The prop reports that. */
export function leniently(
  parse: (text: string) => number,
  text: string | null | undefined,
): number | undefined {
  try {
    return text ? parse(text) : undefined;
  } catch {
    return undefined;
  }
}
