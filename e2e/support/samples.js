import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';

/** Gives a function that finds the first code sample of a page that has some text in it. */
export function samplesOf(page) {
  const samples = [...readFileSync(join(root, page), 'utf8').matchAll(/^```\w+\n([^]*?)^```/gm)];
  return (text) => {
    const [, code] = samples.find(([sample]) => sample.includes(text)) ?? [];
    if (!code) throw new Error(`${page} has no sample with ${text}.`);
    return code;
  };
}
