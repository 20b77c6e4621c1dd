// Panels that no tab names are known only by where they stand. As all but one will be hidden, markup that can be read
// in two ways is not read at all.

import type { Patches } from 'hasa';
import { matches } from '../../shared/matches.js';
import { classesIn } from '../../shared/attributes.js';
import { authoredRole } from '../roles.js';

/** There is nothing after the tabs, there are too few like elements, or it is not clear which are panels. */
export type Doubt = 'none' | 'too-few' | 'unclear';

const SKIPPED =
  'script, style, link, template, br, hr, input[type=hidden], [data-hasa-generated], [data-hasa-field]';
/** The rest of the page starts here. */
const NEVER_PANELS = `footer, header, nav, main, h1, h2, h3, h4, h5, h6, button,
  [role=contentinfo], [role=banner], [role=navigation], [role=tablist]`;
const BOXES = 'div, section, article, fieldset';

export class PanelsByPlace {
  readonly #page: Patches;
  readonly #starts: readonly Element[];
  readonly #named: ReadonlySet<Element>;
  readonly #stateClasses: readonly string[];

  constructor(page: Patches, starts: readonly Element[], named: ReadonlySet<Element>, stateClasses: string) {
    this.#page = page;
    this.#starts = starts;
    this.#named = named;
    this.#stateClasses = classesIn(stateClasses);
  }

  /** That many panels, or the reason why there are none. */
  find(count: number): Element[] | Doubt {
    const following = this.#starts.map(elementsAfter).find((elements) => elements.length) ?? [];
    const marked = this.#markedIn(following.length ? following : elementsAfterParents(this.#starts.at(-1)!));
    if (marked.length === count || !count) return marked.slice(0, count);
    if (this.#named.size) return this.#likeNamed(following, count);
    if (!following.length) return 'none';

    const end = following.findIndex((element) => matches(element, NEVER_PANELS));
    const candidates = end < 0 ? following : following.slice(0, end);
    const siblings = candidates.slice(0, count);
    const inner = candidates[0] ? runInside(candidates[0]) : [];
    if (siblings.length === count) return this.#choose(siblings, inner);
    if (inner.length === count) return inner;
    return siblings.length && !inner.length && this.#areAlike(siblings) ? 'too-few' : 'unclear';
  }

  /** There is an element for each tab, but the first may be a wrapper, and the last may be the page going on. */
  #choose(siblings: Element[], inner: Element[]): Element[] | Doubt {
    const isHidden = (element: Element): boolean => this.#page.authored(element, 'hidden') !== null;
    const fits = inner.length === siblings.length;
    const alike = this.#areAlike(siblings);
    const holdsBoxes = !!inner[0] && matches(inner[0], BOXES);
    if (siblings.length === 1 || isHidden(siblings.at(-1)!)) return siblings;
    if (fits && (inner.some(isHidden) || (holdsBoxes && !alike))) return inner;
    if (alike) {
      const haveOneShape = siblings.every((each) => contentOf(each)[0]?.localName === inner[0]?.localName);
      return fits && holdsBoxes && !haveOneShape ? 'unclear' : siblings;
    }
    const endsOddly = siblings.length > 2 && this.#areAlike(siblings.slice(0, 2));
    return fits || holdsBoxes || endsOddly ? 'unclear' : siblings;
  }

  /** Where some tabs name their panels, the others' must look like those. */
  #likeNamed(following: Element[], count: number): Element[] | Doubt {
    const named = [...this.#named];
    const around = following.flatMap((each) =>
      named.some((panel) => panel.parentNode === each) ? contentOf(each) : each,
    );
    const found = around.filter(
      (each) => !named.some((panel) => each.contains(panel)) && this.#areAlike([named[0]!, each]),
    );
    return found.length === count ? found : 'unclear';
  }

  /** The outermost elements that the author has given the role, up to the next list of tabs. */
  #markedIn(elements: readonly Element[]): Element[] {
    const marked: Element[] = [];
    const visit = (element: Element): boolean => {
      const role = authoredRole(this.#page, element);
      if (this.#named.has(element)) return true;
      if (role === 'tablist' || matches(element, '[data-hasa-tabs]')) return false;
      if (role === 'tabpanel') marked.push(element);
      return (
        role === 'tabpanel' || !element.querySelector('[role=tabpanel]') || contentOf(element).every(visit)
      );
    };
    elements.every(visit);
    return marked;
  }

  /** Whether elements have the same tag and a class in common, or no classes. */
  #areAlike(elements: readonly Element[]): boolean {
    const classes = elements.map((element) =>
      classesIn(this.#page.authored(element, 'class')).filter((name) => !this.#stateClasses.includes(name)),
    );
    return (
      haveOneTag(elements) &&
      (classes.every((names) => !names.length) ||
        classes[0]!.some((name) => classes.every((names) => names.includes(name))))
    );
  }
}

/** The children of a wrapper that holds nothing but two or more elements of one tag, perhaps in a wrapper of its own. */
function runInside(wrapper: Element): Element[] {
  const hasText = [...wrapper.childNodes].some(
    (node) => node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim(),
  );
  if (hasText || !(matches(wrapper, `${BOXES}, form`) || wrapper.localName.includes('-'))) return [];
  const children = contentOf(wrapper);
  if (children.length === 1) return runInside(children[0]!);
  return haveOneTag(children) && !children.some((child) => matches(child, NEVER_PANELS)) ? children : [];
}

function haveOneTag(elements: readonly Element[]): boolean {
  return elements.every(({ localName }) => localName === elements[0]!.localName);
}

function elementsAfter(start: Element): Element[] {
  return elementsFrom(start.nextElementSibling);
}

/** What follows the nearest element around the tabs that anything follows, such as a card's header. */
function elementsAfterParents({ parentElement }: Element): Element[] {
  if (!parentElement) return [];
  const following = elementsAfter(parentElement);
  return following.length ? following : elementsAfterParents(parentElement);
}

function contentOf(parent: Element): Element[] {
  return elementsFrom(parent.firstElementChild);
}

function elementsFrom(first: Element | null): Element[] {
  const elements: Element[] = [];
  for (let next = first; next; next = next.nextElementSibling) {
    if (next.localName === 'slot')
      elements.push(...(next as HTMLSlotElement).assignedElements({ flatten: true }));
    else elements.push(next);
  }
  return elements.filter((element) => !matches(element, SKIPPED));
}
