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
