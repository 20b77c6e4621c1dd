/** A sentence to append that offers the nearest other candidate, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const match = nearest(
    name,
    [...candidates].filter((candidate) => candidate !== name),
  );
  return match ? ` Did you mean "${match}"?` : '';
}

/** The candidate that `name` is most likely a misspelling of, if any is close enough. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.max(2, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < limit && edits < name.length) {
      best = candidate;
      limit = edits;
    }
  }
  return best;
}

/** How many letters must be added, dropped, changed or swapped with the next, to make one text of another. */
export function distance(from: string, to: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const swapped = row && column && from[row] === to[column - 1] && from[row - 1] === to[column];
      const before = swapped ? twoAbove[column - 1]! : above[column]!;
      const change = from[row] === to[column] ? above[column]! : before + 1;
      current.push(Math.min(change, above[column + 1]! + 1, current[column]! + 1));
    }
    twoAbove = above;
    above = current;
  }
  return above[to.length]!;
}
