import { countBelow } from '../values/count-below.js';

/**
 * Finds a longest rising subsequence of a permutation of 0 to n − 1, in O(n log n).
 * The result has a 1 at each number that is in it.
 */
export function longestRise(numbers: readonly number[]): Uint8Array {
  /** For each length, the lowest number that ends a subsequence so long. */
  const ends: number[] = [];
  const before = new Int32Array(numbers.length);
  numbers.forEach((number) => {
    const length = countBelow(ends, number);
    before[number] = length ? ends[length - 1]! : -1;
    ends[length] = number;
  });
  const flags = new Uint8Array(numbers.length);
  for (let number = ends.at(-1) ?? -1; number >= 0; number = before[number]!) flags[number] = 1;
  return flags;
}
