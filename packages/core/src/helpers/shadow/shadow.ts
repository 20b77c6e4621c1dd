import { lifecycle } from '../../runtime/api/lifecycle.js';
import { type ElementClass, isOfClass } from '../shared/element-class.js';
import { errorOf } from '../shared/errors.js';
import { checkSelectors, Distribution } from './distribution.js';
import { claimRoot } from './root.js';
import { assigner, hasContent } from './slots.js';
import { describeSlot, findSlot, type ShadowTemplate } from './templates.js';

/** A host's shadow root, with its elements and slots. The default slot's name is `''`. */
export interface Shadow {
  /** The root itself. */
  readonly root: ShadowRoot;
  /** The element with an id. Throws if it is missing, or not of the class. */
  byId<Found extends Element = Element>(id: string, type?: ElementClass<Found>): Found;
  /** The slot with a name. Throws if it is missing. */
  slot(name?: string): HTMLSlotElement;
  /** Whether a slot is given an element, or text other than white space. Its own fallback does not count. */
  hasContent(name?: string): boolean;
  /** Puts children of the host in a slot, in place of those that it put there before. */
  assign(name: string, ...children: (Element | Text)[]): void;
  /** Makes a slot that shows just these children of the host, once you put it in the root. */
  createSlot(...children: (Element | Text)[]): HTMLSlotElement;
}

/** The options of `attachShadow`, in which `mode` defaults to `'open'`, and how children find their slots. */
export interface ShadowOptions extends Partial<ShadowRootInit> {
  /**
   * Makes a manual root, and keeps its slots filled. A child goes to the slot that its `slot` attribute names, else
   * to the first slot here whose CSS selector it matches, else to the default slot. Default: none.
   */
  slots?: Readonly<Record<string, string>> | undefined;
}

let createdSlots = 0;

/**
 * Gives the host a shadow root and stamps a template in it, once. An open root that already has content, such as a
 * declarative one, is used as it is.
 *
 * @example
 * readonly #shadow = shadow(this, template, { delegatesFocus: true });
 * connectedCallback(): void { this.#shadow.byId('footer', HTMLElement).hidden = !this.#shadow.hasContent('footer'); }
 */
export function shadow(behavior: object, template?: ShadowTemplate, options?: ShadowOptions): Shadow {
  const owner = lifecycle(behavior);
  const { slots: selectors, ...init } = options ?? {};
  if (selectors) checkSelectors(owner, selectors, init);
  const root = claimRoot(behavior, template, {
    mode: 'open',
    ...init,
    ...(selectors && { slotAssignment: 'manual' }),
  });
  const distribution = selectors && new Distribution(behavior, root, selectors);
  const assignOnce = assigner(behavior, root);

  const assign = (slot: HTMLSlotElement, children: (Element | Text)[]): void => {
    assignOnce(slot, children);
    distribution?.reserve(slot, children);
  };

  const slot = (name = ''): HTMLSlotElement => {
    distribution?.flush();
    const found = findSlot(root, name);
    if (!found) throw errorOf(owner, 'missing-slot', `needs a ${describeSlot(name)} in its shadow root.`);
    return found;
  };

  return {
    root,
    slot,
    hasContent: (name) => hasContent(slot(name)),
    assign: (name, ...children) => assign(slot(name), children),
    byId<Found extends Element>(id: string, type?: ElementClass<Found>) {
      const found: Element | null = root.getElementById(id);
      if (found && (!type || isOfClass(found, type))) return found as Found;
      const problem = `needs an element${type ? ` of the class ${type.name}` : ''} with id="${id}" in its shadow root.`;
      throw errorOf(owner, 'missing-id', problem);
    },
    createSlot(...children) {
      const created = root.ownerDocument.createElement('slot');
      created.name = `${owner.name}-${++createdSlots}`;
      assign(created, children);
      return created;
    },
  };
}
