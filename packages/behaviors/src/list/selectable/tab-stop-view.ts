import type { Patches } from 'hasa';
import { force, suggest } from '../../shared/attributes.js';
import { findById } from '../../shared/dom.js';
import { hasLabel, labelOf } from '../labels.js';
import { isPlain, presentRole } from '../roles.js';

/** The roles that support `aria-activedescendant`. */
const POINTING =
  /^(application|combobox|grid|group|listbox|menu|menubar|radiogroup|searchbox|tablist|textbox|toolbar|tree|treegrid)$/;

const FIELDS = 'input, textarea';

/** Keeps these ids apart from those of another copy of Hasa. */
const SERIES = Math.random().toString(36).slice(2, 7);
let idCount = 0;

/** A list, or a wrapper of one, among the others that offer the same selection. */
export interface Place {
  readonly list: Element;
  /** The outermost of those that contain this one. */
  readonly tabStop: Element;
  /** The nearest of them that the author has named: itself, one inside it, or one around it. */
  readonly labelled: Element | undefined;
  /** The items take focus in the list's stead. */
  readonly itemsTakeFocus: boolean;
  /** The items have a role that `aria-activedescendant` can point at. */
  readonly isPicker: boolean;
  /** A morph replaces an element that has an id of ours, so only items that have nothing to lose may get one. */
  readonly mayAddId: boolean;
  readonly multiple: boolean;
  readonly active: Element | undefined;
}

/** Writes on a list or a wrapper whether it is the tab stop, and all that goes with being that. */
export class TabStopView {
  readonly #element: Element;
  readonly #patches: Patches;
  #active: Element | undefined;

  constructor(element: Element, patches: Patches) {
    this.#patches = patches;
    this.#element = element;
  }

  draw(place: Place): void {
    const { list, tabStop, itemsTakeFocus, isPicker, multiple, active, mayAddId } = place;
    const element = this.#element;
    const patches = this.#patches;
    const isList = element === list;
    const isStop = element === tabStop && !(isList && itemsTakeFocus);
    const isField = element.matches(FIELDS);
    // Browsers make a stop of anything that scrolls, unless it is told otherwise.
    if (isStop) suggest(patches, element, { tabindex: isField ? undefined : '0' });
    else force(patches, element, { tabindex: '-1' });

    if (!isList) {
      const role = isStop ? wrapperRole(element, place) : undefined;
      // A wrapper that is also a tab panel or an item keeps that role.
      if (!role || !element.hasAttribute('role')) suggest(patches, element, { role });
      suggest(patches, element, {
        'aria-multiselectable': multiple && presentRole(element) === 'grid' ? 'true' : undefined,
      });
      suggest(patches, element, { 'aria-controls': isField ? list : undefined });
    }
    this.#drawLabel(place);

    const canPoint = isStop && isPicker && (isField || POINTING.test(presentRole(element) ?? ''));
    const target = canPoint ? active : undefined;
    this.#giveId(mayAddId ? target : undefined);
    suggest(patches, element, { 'aria-activedescendant': target });
  }

  clear(): void {
    this.#patches.undo();
    this.#active = undefined;
  }

  /** Scripts and testing tools look the active option up by the id in `aria-activedescendant`. */
  #giveId(active: Element | undefined): void {
    if (active === this.#active) return;
    if (this.#active) this.#patches.undo(this.#active, 'id');
    this.#active = active;
    if (active) this.#patches.suggest(active, 'id', active.id || `hasa-${SERIES}-${++idCount}`);
  }

  /** The tab stop takes over the label. A list whose role needs a name has it too. */
  #drawLabel({ list, tabStop, labelled, isPicker }: Place): void {
    const element = this.#element;
    const isStop = element === tabStop && !element.matches(FIELDS);
    const needsName = element === list && isPicker && list.hasAttribute('role');
    let label: string | null | undefined;
    let ids: string | null | undefined;
    if (!isStop && !needsName) {
      if (isPlain(element) && !this.#patches.authored(element, 'role') && !element.matches('section'))
        label = ids = null;
    } else if (labelled && !hasLabel(this.#patches, element)) {
      label = this.#patches.authored(labelled, 'aria-label') ?? undefined;
      ids = this.#patches.authored(labelled, 'aria-labelledby') ?? undefined;
      if (ids && labelled.getRootNode() !== element.getRootNode()) {
        const sources = ids.split(/\s+/).flatMap((id) => findById(labelled, id) ?? []);
        label = sources.map(labelOf).join(' ');
        ids = undefined;
      }
    }
    force(this.#patches, element, { 'aria-label': label, 'aria-labelledby': ids });
  }
}

function wrapperRole(element: Element, { isPicker }: Place): string | undefined {
  if (element.localName === 'table') return 'grid';
  // A named section is a landmark, and stays one unless it has to point at an item.
  return isPlain(element) && (isPicker || element.localName !== 'section') ? 'group' : undefined;
}
