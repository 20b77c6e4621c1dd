import { countBelow } from '../values/count-below.js';

/** Finds a longest rising subsequence, in O(n log n), and in O(n) if nearly all rise. It skips `NaN`, and gives a 1 at each index that is in it. */
export function longestRise(numbers: Float64Array): Uint8Array {
  /** For each length, the lowest number that ends a subsequence so long, and its index. */
  const ends: number[] = [];
  const endsAt = new Int32Array(numbers.length);
  const before = new Int32Array(numbers.length);
  for (let at = 0; at < numbers.length; at++) {
    const number = numbers[at]!;
    if (Number.isNaN(number)) continue;
    const length = !ends.length || number > ends[ends.length - 1]! ? ends.length : countBelow(ends, number);
    before[at] = length ? endsAt[length - 1]! : -1;
    ends[length] = number;
    endsAt[length] = at;
  }
  const flags = new Uint8Array(numbers.length);
  for (let at = ends.length ? endsAt[ends.length - 1]! : -1; at >= 0; at = before[at]!) flags[at] = 1;
  return flags;
}
