// What the fields of one root hear of its labels, fieldsets and forms. They share one observer and one listener for
// each event, so that a page's cost grows in step with the number of its fields.

import {
  ELEMENT_NODE,
  firstElementChild,
  getAttribute,
  getRootNode,
  matches,
  nodeType,
  read,
} from '../../runtime/base/dom.js';
import { listen } from '../events/listen.js';

/** A connected field, as far as its surroundings know it. */
export interface Member {
  readonly host: Element;
  /** Something that the field depends on may be different. */
  changed(): void;
  onClick(event: Event): void;
  onReset(event: Event): void;
}

const WATCHED = {
  childList: true,
  subtree: true,
  attributeFilter: ['for', 'disabled'],
  attributeOldValue: true,
};

const surroundings = new WeakMap<Node, Surroundings>();

/** Tells a field of changes around it, until the function that this gives is called. */
export function joinSurroundings(member: Member): () => void {
  const root = getRootNode.call(member.host) as Document | ShadowRoot;
  const own = surroundings.get(root) ?? new Surroundings(root);
  surroundings.set(root, own);
  own.members.add(member);
  return () => {
    if (!own.members.delete(member) || own.members.size) return;
    own.stop();
    surroundings.delete(root);
  };
}

/** The labels of a root whose `for` is an id, in the order of the page. */
export function labelsFor(root: Node, id: string): HTMLLabelElement[] {
  const candidates = surroundings.get(root)?.candidatesFor(id) ?? labelsIn(root);
  return [...candidates]
    .filter((label) => label.htmlFor === id && getRootNode.call(label) === root)
    .sort((one, other) => (one.compareDocumentPosition(other) & one.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
}

class Surroundings {
  readonly members = new Set<Member>();
  readonly #labels = new Map<string, Set<HTMLLabelElement>>();
  readonly #observer = new MutationObserver((records) => this.#hear(records));
  readonly #stops: (() => void)[];
  /** The ids whose labels have changed, and the fieldsets whose `disabled` has. */
  readonly #changed = new Set<string | Element>();

  constructor(root: Document | ShadowRoot) {
    for (const label of labelsIn(root)) this.#index(label);
    this.#changed.clear();
    this.#observer.observe(root, { attributes: true, ...WATCHED });
    this.#stops = [
      listen(root, 'reset', (event) => this.members.forEach((each) => each.onReset(event)), {
        capture: true,
      }),
      listen(
        root,
        'click',
        (event) => clickedLabel(event) && this.members.forEach((each) => each.onClick(event)),
      ),
    ];
  }

  candidatesFor(id: string): Iterable<HTMLLabelElement> {
    this.#hear(this.#observer.takeRecords());
    return this.#labels.get(id) ?? [];
  }

  stop(): void {
    this.#observer.disconnect();
    for (const stop of this.#stops) stop();
  }

  #hear(records: MutationRecord[]): void {
    for (const { target, attributeName, oldValue, addedNodes, removedNodes } of records) {
      const element = target as Element;
      if (attributeName === 'disabled' && matches.call(element, 'fieldset')) this.#changed.add(element);
      if (attributeName === 'for' && matches.call(element, 'label')) {
        this.#forget(element as HTMLLabelElement, oldValue ?? '');
        this.#index(element as HTMLLabelElement);
      }
      for (const node of removedNodes) for (const label of labelsIn(node)) this.#forget(label, label.htmlFor);
      for (const node of addedNodes) for (const label of labelsIn(node)) this.#index(label);
    }
    if (!this.#changed.size) return;
    const fieldsets = [...this.#changed].filter((each) => typeof each !== 'string');
    for (const member of this.members) {
      const { host } = member;
      const isLabelled = this.#changed.has(getAttribute.call(host, 'id') || host);
      if (isLabelled || fieldsets.some((fieldset) => fieldset.contains(host))) member.changed();
    }
    this.#changed.clear();
  }

  #index(label: HTMLLabelElement): void {
    const id = label.htmlFor;
    this.#labels.set(id, (this.#labels.get(id) ?? new Set()).add(label));
    this.#changed.add(id);
  }

  #forget(label: HTMLLabelElement, id: string): void {
    const labels = this.#labels.get(id);
    if (labels?.delete(label) && !labels.size) this.#labels.delete(id);
    this.#changed.add(id);
  }
}

/** The label that a click activates, unless something in that label takes the click first. */
export function clickedLabel(click: Event): HTMLLabelElement | undefined {
  const interactive = 'a[href], button, input, select, textarea, details, label';
  const taker = click
    .composedPath()
    .find((node) => 'localName' in node && matches.call(node as Element, interactive));
  return !click.defaultPrevented && (taker as Element | undefined)?.localName === 'label'
    ? (taker as HTMLLabelElement)
    : undefined;
}

/** The labels with a `for` in a node, itself included. */
function labelsIn(node: Node): HTMLLabelElement[] {
  const selector = 'label[for]';
  if (nodeType.call(node) !== ELEMENT_NODE) {
    return [...((node as Partial<ParentNode>).querySelectorAll?.<HTMLLabelElement>(selector) ?? [])];
  }
  const inside = firstElementChild.call(node) ? read(node, 'querySelectorAll').call(node, selector) : [];
  return [...(matches.call(node as Element, selector) ? [node] : []), ...inside] as HTMLLabelElement[];
}
