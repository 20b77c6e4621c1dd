/** Flags the members of a longest rising subsequence. It takes O(n log n). */
export function longestRise(numbers: readonly number[]): Uint8Array {
  /** For each length, the index of the lowest number that ends a subsequence so long. */
  const ends: number[] = [];
  const before = new Int32Array(numbers.length);
  numbers.forEach((number, at) => {
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if (numbers[ends[middle]!]! < number) low = middle + 1;
      else high = middle;
    }
    before[at] = low ? ends[low - 1]! : -1;
    ends[low] = at;
  });
  const flags = new Uint8Array(numbers.length);
  for (let at = ends.at(-1) ?? -1; at >= 0; at = before[at]!) flags[at] = 1;
  return flags;
}
