import type { Context, Reader, Value } from './kind.js';

const VERSION = /^(?:v ?)?(\d+(?:\.\d+)*)(?:-(.+?)|\.?((?:alpha|beta|pre|dev|rc|a|b) ?\d*))?(?:\+.*)?$/;

/** `3.12.1`, `v2.0`, `1.0.0-rc.1`. A pre-release comes before its release. */
export function version(values: readonly Value[], { named }: Context): Reader {
  // Without a third part or a `v` somewhere, 1.10 is a decimal.
  const isSure = named || values.some(({ text }) => /^(v ?\d|\d+\.\d+\.\d)/.test(text));
  return ({ text }) => {
    const parts = isSure && VERSION.exec(text);
    if (!parts) return undefined;
    const early = parts[2] ?? parts[3];
    // `!` sorts before `#`, and both before the dot of a further part.
    const key = parts[1]!.replace(/(\.0+)+$/, '') + (early ? `!${early}` : '#');
    return key.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
  };
}
