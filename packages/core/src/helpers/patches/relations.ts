// An attribute that points at elements. It names their ids where they have them. Otherwise it uses ARIA element
// references, since an id that the server does not know makes a morph replace the element.

import { getAttribute, getRootNode } from '../../runtime/base/dom.js';
import { isSame } from '../shared/lists.js';

const PROPERTIES = new Map(
  [
    'ActiveDescendantElement',
    'ControlsElements',
    'DescribedByElements',
    'DetailsElements',
    'ErrorMessageElements',
    'FlowToElements',
    'LabelledByElements',
    'OwnsElements',
  ].map((name) => [`aria-${name.replace(/Elements?$/, '').toLowerCase()}`, `aria${name}`]),
);

let series: string | undefined;
let count = 0;

/** A new id. Its random part keeps it apart from those in a page that was restored from its HTML. */
export function uniqueId(): string {
  series ??= Math.random().toString(36).slice(2, 7);
  return `hasa-${series}-${++count}`;
}

export function isUniqueId(id: string): boolean {
  return /^hasa-\w+-\d+$/.test(id);
}

/** Whether this browser has element references for an attribute. */
export function canRefer(element: Element, name: string): boolean {
  return PROPERTIES.has(name) && PROPERTIES.get(name)! in element;
}

/** The attribute's text: the ids of the targets, or the empty text that stands for element references. */
export function relationText(element: Element, name: string, targets: readonly Element[]): string {
  const ids = targets.map((target) => getAttribute.call(target, 'id') ?? '');
  const root = getRootNode.call(element) as Partial<Document>;
  // An id reaches no other tree, and in a repeated partial it reaches the first copy.
  const reaches = (id: string, index: number): boolean =>
    !/\s/.test(id) && root.getElementById?.(id) === targets[index];
  return !canRefer(element, name) || ids.every(reaches) ? ids.join(' ') : '';
}

export function readReferences(element: Element, name: string): readonly Element[] {
  if (!canRefer(element, name)) return [];
  return [(Reflect.get(element, PROPERTIES.get(name)!) as Element | Element[] | null) ?? []].flat();
}

export function lacksReferences(element: Element, name: string, targets: readonly Element[]): boolean {
  return canRefer(element, name) && !isSame(readReferences(element, name), targets);
}

export function writeReferences(element: Element, name: string, targets: readonly Element[]): void {
  const property = PROPERTIES.get(name)!;
  Reflect.set(element, property, property.endsWith('s') ? targets : targets[0]);
}
