let series: string | undefined;
let count = 0;

/** A new id. Its random part keeps it apart from those of another copy of Hasa, or of a restored page snapshot. */
export function uniqueId(): string {
  series ??= Math.random().toString(36).slice(2, 7);
  return `hasa-${series}-${++count}`;
}
