import { labelOf } from '../list/labels.js';

/** What a screen reader calls some nodes, on one line. */
export function textOf(...nodes: Node[]): string {
  return nodes.map(labelOf).join('').replace(/\s+/g, ' ').trim();
}
