// Timers fire at once if they are given more.
const LONGEST = 2 ** 31 - 1;

/** Reads `5s`, `300ms` or `300` as milliseconds. */
export function parseDuration(text: string): number {
  const [, number, unit] = /^\s*(\d*\.?\d+)\s*(m?s)?\s*$/i.exec(text) ?? [];
  const milliseconds = Number(number) * (unit?.length === 1 ? 1000 : 1);
  if (milliseconds <= LONGEST) return milliseconds;
  throw new Error('must be a time of up to 24 days, such as 5s or 300ms');
}
