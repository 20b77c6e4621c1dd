import type { Patches } from 'hasa';
import { hasAuthoredClasses, setClasses } from '../../shared/attributes.js';
import { hide, show } from '../shared/hiding.js';

/** The classes with which the page's CSS shows and hides a panel. */
export interface PanelClasses {
  readonly openClass: string;
  readonly closedClass: string;
}

/** One of the buttons of a panel. */
export interface PanelButton {
  readonly element: Element;
  readonly patches: Patches;
  readonly classes: PanelClasses;
  /** Whether the browser may be searching the page. */
  isSearching(): boolean;
  panelChanged(): void;
}

// `until-found` hides only what is in an element, and leaves its own box. It does nothing under `display: none`.
const SEARCHABLE_STYLE = { display: 'block', position: 'absolute', scale: '0' };

const panels = new WeakMap<Element, Panel>();

export function panelOf(element: Element): Panel {
  if (!panels.has(element)) panels.set(element, new Panel(element));
  return panels.get(element)!;
}

/** Whether a panel is open, which all its buttons share. Each patches it alike, so that any of them can leave. */
export class Panel {
  /** Each button, and the way of hiding that its patches were last written for. */
  readonly #buttons = new Map<PanelButton, string | undefined>();
  /** What the user or a script chose. Until then, the markup says. */
  #choice: boolean | undefined;

  constructor(readonly element: Element) {}

  get isOpen(): boolean {
    const [button] = this.#buttons.keys();
    if (this.#choice !== undefined || !button) return !!this.#choice;
    const classes = this.#classes();
    if (button.patches.authored(this.element, 'hidden') !== null) return false;
    if (!classes) return true;
    return classes.openClass
      ? hasAuthoredClasses(button.patches, this.element, classes.openClass)
      : !hasAuthoredClasses(button.patches, this.element, classes.closedClass);
  }

  get buttons(): Element[] {
    return Array.from(this.#buttons.keys(), ({ element }) => element);
  }

  add(button: PanelButton): void {
    this.#buttons.set(button, undefined);
    this.draw();
  }

  delete(button: PanelButton): void {
    this.#buttons.delete(button);
  }

  /** `undefined` lets the markup say again. */
  choose(choice: boolean | undefined): void {
    this.#choice = choice;
    this.draw();
  }

  draw(): void {
    const { element, isOpen } = this;
    const classes = this.#classes();
    for (const [button, oldWay] of this.#buttons) {
      const { patches } = button;
      const isSearchable = !classes && !isOpen && (button.isSearching() || this.#isUntilFound(patches));
      const way = classes ? `${classes.openClass}/${classes.closedClass}` : String(isSearchable);
      if (oldWay !== undefined && way !== oldWay) patches.undo(element);
      this.#buttons.set(button, way);

      if (classes) this.#drawClasses(patches, classes);
      else if (isOpen) show(patches, element);
      else if (isSearchable) this.#hideUntilFound(patches);
      else hide(patches, element);
      button.panelChanged();
    }
  }

  #drawClasses(patches: Patches, { openClass, closedClass }: PanelClasses): void {
    const { element, isOpen } = this;
    const [add, remove] = isOpen ? [openClass, closedClass] : [closedClass, openClass];
    setClasses(patches, element, { add, remove });
    if (isOpen) patches.set(element, 'hidden', null);
    else patches.undo(element, 'hidden');
  }

  #hideUntilFound(patches: Patches): void {
    patches.set(this.element, 'hidden', 'until-found');
    // An author who wrote it has CSS to suit.
    if (this.#isUntilFound(patches)) return;
    patches.set(this.element, 'tabindex', null);
    patches.set(this.element, 'aria-hidden', 'true');
    for (const [name, value] of Object.entries(SEARCHABLE_STYLE))
      patches.setStyle(this.element, name, `${value} !important`);
  }

  #isUntilFound(patches: Patches): boolean {
    return patches.authored(this.element, 'hidden') === 'until-found';
  }

  /** It is enough that one button names them. */
  #classes(): PanelClasses | undefined {
    const all = Array.from(this.#buttons.keys(), ({ classes }) => classes);
    return all.find(({ openClass, closedClass }) => openClass || closedClass);
  }
}
