// Timers fire at once if they are given more.
const LONGEST = 2 ** 31 - 1;

/** The type of a prop that is a timer's delay. */
export const milliseconds = {
  '~standard': {
    validate: (value: unknown): { value: number } | { issues: { message: string }[] } =>
      typeof value === 'number' && value >= 1 && value <= LONGEST
        ? { value }
        : { issues: [{ message: `must be a number of milliseconds, from 1 to ${LONGEST}` }] },
  },
};

/** Reads `5s`, `300ms` or `300` as milliseconds. */
export function parseDuration(text: string): number {
  const [, number, unit] = /^\s*(\d*\.?\d+)\s*(m?s)?\s*$/i.exec(text) ?? [];
  const delay = Number(number) * (unit?.length === 1 ? 1000 : 1);
  if (delay <= LONGEST) return delay;
  throw new Error('must be a time of up to 24 days, such as 5s or 300ms');
}
