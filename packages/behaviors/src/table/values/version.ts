import type { Kind } from './kind.js';

const VERSION =
  /^(?:v ?)?(\d+(?:\.\d+)*)(?:-([^+;]+)|[. ]?((?:alpha|beta|pre|dev|rc|a|b) ?\d*))?(?:$|[+;]| \D)/;

/** `3.12.1`, `v2.0`, `1.0.0-rc.1`. A pre-release comes before its release. */
export const version: Kind<null> = {
  type: 'version',
  survey({ text }, vote) {
    if (VERSION.test(text)) vote(/^(v ?\d|\d+\.\d+\.\d)/.test(text) ? 'sure' : 'possible');
  },
  settle(votes, _, { named }) {
    // Without a third part or a `v` somewhere, 1.10 is a decimal.
    const sure = votes.count('sure');
    return { fits: sure || named ? sure + votes.count('possible') : 0, settings: null };
  },
  read({ text }) {
    const parts = VERSION.exec(text);
    if (!parts) return undefined;
    const early = parts[2] ?? parts[3];
    const numbers = parts[1]!.split('.');
    while (numbers.length > 1 && !Number(numbers.at(-1))) numbers.pop();
    // `!` sorts before `#`, and both before the dot of a further part.
    const key = numbers.join('.') + (early ? `!${early}` : '#');
    return { key: key.replace(/\d+/g, (digits) => digits.padStart(20, '0')) };
  },
};
