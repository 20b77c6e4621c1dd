import { Attributes, authoredValue } from '../../shared/attributes.js';
import { findById, force, hasLabel, refer, suggest } from '../dom.js';
import { labelOf } from '../labels.js';
import { isPlain, presentRole } from './roles.js';

/** The roles that support `aria-activedescendant`. */
const POINTING =
  /^(application|combobox|grid|group|listbox|menu|menubar|radiogroup|searchbox|tablist|textbox|toolbar|tree|treegrid)$/;

/** A list, or a wrapper of one, among the others that offer the same selection. */
export interface Place {
  readonly list: Element;
  /** The outermost of those that contain this one. */
  readonly tabStop: Element;
  /** The nearest of them that the author has named: itself, one inside it, or one around it. */
  readonly labelled: Element | undefined;
  /** The items take focus in the list's stead. */
  readonly roves: boolean;
  /** The items have a role that `aria-activedescendant` can point at. */
  readonly points: boolean;
  readonly multiple: boolean;
  readonly active: Element | undefined;
}

/** Writes on a list or a wrapper whether it is the tab stop, and all that goes with being that. */
export class TabStopView {
  readonly #element: Element;
  readonly #attributes = new Attributes();
  #active: Element | undefined;

  constructor(element: Element) {
    this.#element = element;
  }

  draw({ list, tabStop, labelled, roves, points, multiple, active }: Place): void {
    const element = this.#element;
    const attributes = this.#attributes;
    const isList = element === list;
    const isStop = element === tabStop && !(isList && roves);
    const isField = element.matches('input, textarea');
    // Browsers make a stop of anything that scrolls, unless it is told otherwise.
    if (isStop) suggest(attributes, element, { tabindex: isField ? undefined : '0' });
    else force(attributes, element, { tabindex: '-1' });

    if (!isList) {
      const role = isStop ? wrapperRole(element, points) : undefined;
      // A wrapper that is also a tab panel or an item keeps that role.
      if (!role || !element.hasAttribute('role')) suggest(attributes, element, { role });
      suggest(attributes, element, {
        'aria-multiselectable': multiple && presentRole(element) === 'grid' ? 'true' : undefined,
      });
      refer(attributes, element, 'aria-controls', isField ? list : undefined);
    }
    this.#drawLabel(labelled, element === tabStop && !isField, isList && points && list.hasAttribute('role'));

    const canPoint = isStop && points && (isField || POINTING.test(presentRole(element) ?? ''));
    if (this.#active && this.#active !== active) attributes.restore(this.#active, 'id');
    refer(attributes, element, 'aria-activedescendant', (this.#active = canPoint ? active : undefined));
  }

  clear(): void {
    this.#attributes.restore();
  }

  /** The tab stop takes over the label. A list whose role needs a name has it too. */
  #drawLabel(labelled: Element | undefined, isStop: boolean, needsName: boolean): void {
    const element = this.#element;
    let label: string | null | undefined;
    let ids: string | null | undefined;
    if (!isStop && !needsName) {
      if (isPlain(element) && !authoredValue(element, 'role') && !element.matches('section'))
        label = ids = null;
    } else if (labelled && !hasLabel(element)) {
      label = authoredValue(labelled, 'aria-label') ?? undefined;
      ids = authoredValue(labelled, 'aria-labelledby') ?? undefined;
      if (ids && labelled.getRootNode() !== element.getRootNode()) {
        const sources = ids.split(/\s+/).flatMap((id) => findById(labelled, id) ?? []);
        label = sources.map(labelOf).join(' ');
        ids = undefined;
      }
    }
    force(this.#attributes, element, { 'aria-label': label, 'aria-labelledby': ids });
  }
}

function wrapperRole(element: Element, points: boolean): string | undefined {
  if (element.localName === 'table') return 'grid';
  // A named section is a landmark, and stays one unless it has to point at an item.
  return isPlain(element) && (points || element.localName !== 'section') ? 'group' : undefined;
}
