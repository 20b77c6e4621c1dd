import { nearest } from '../../core/dist/development/nearest.js';

/** A sentence to append that offers the nearest name, or nothing. */
export function suggestion(name: string, names: Iterable<string>): string {
  const match = nearest(name, names);
  return match ? ` Did you mean "${match}"?` : '';
}
