import { targetOf, targetOfClick } from '../../shared/panels/address.js';
import { FindInPage } from '../../shared/panels/find-in-page.js';
import { showInvalidFields } from '../../shared/panels/invalid-fields.js';
import { flatContains } from '../../shared/flat-tree.js';
import type { Panel } from './panel.js';

/** A disclosure, as far as the revealer knows it. */
export interface Revealable {
  panels(): readonly Panel[];
  /** Opens one of them as the user would. */
  reveal(panel: Panel): void;
}

const revealers = new WeakMap<Node, Revealer>();

/** The revealer of a host's root, with this disclosure in it until the signal aborts. */
export function joinRevealer(host: Element, member: Revealable, signal: AbortSignal): Revealer {
  const root = host.getRootNode();
  const revealer = revealers.get(root) ?? new Revealer(host);
  revealers.set(root, revealer);
  revealer.members.add(member);
  signal.addEventListener('abort', () => {
    revealer.members.delete(member);
    if (revealer.members.size) return;
    revealer.stop();
    revealers.delete(root);
  });
  return revealer;
}

/** Opens the panels around what the browser finds, a link leads to, or a form complains of. One serves a whole root. */
export class Revealer {
  readonly members = new Set<Revealable>();
  readonly #controller = new AbortController();
  readonly #search: FindInPage;
  /** Those that are open only so that the browser can focus a field in them. */
  readonly #uncovered = new Set<Panel>();

  constructor(host: Element) {
    const { signal } = this.#controller;
    const document = host.ownerDocument;
    const reveal = (element: Element | undefined): boolean => this.#reveal(element);
    this.#search = new FindInPage(host, signal, () => this.#drawClosed(), reveal);
    showInvalidFields(host, signal, {
      uncover: (field) => this.#uncover(field),
      cover: () => this.#cover(),
      select: reveal,
    });
    const followAddress = (): void => {
      const target = targetOf(document, document.location.hash);
      if (reveal(target)) target?.scrollIntoView();
    };
    document.defaultView!.addEventListener('hashchange', followAddress, { signal });
    // A link to the present fragment, or one that Turbo takes, makes no `hashchange`.
    document.addEventListener('click', (event) => reveal(targetOfClick(document, event)), { signal });
  }

  get isSearching(): boolean {
    return this.#search.isSearching;
  }

  stop(): void {
    this.#controller.abort();
  }

  /** Returns whether anything was closed. */
  #reveal(element: Element | undefined): boolean {
    const around = this.#around(element);
    for (const { panel } of around) if (this.#uncovered.delete(panel)) panel.choose(false);
    const closed = around.filter(({ panel }) => !panel.isOpen);
    for (const { member, panel } of closed) member.reveal(panel);
    return closed.length > 0;
  }

  #uncover(field: Element): boolean {
    const closed = this.#around(field).filter(({ panel }) => !panel.isOpen);
    for (const { panel } of closed) {
      this.#uncovered.add(panel);
      panel.choose(true);
    }
    return closed.length > 0;
  }

  #cover(): void {
    for (const panel of this.#uncovered) panel.choose(false);
    this.#uncovered.clear();
  }

  #drawClosed(): void {
    for (const member of this.members) for (const panel of member.panels()) if (!panel.isOpen) panel.draw();
  }

  #around(element: Element | undefined): { member: Revealable; panel: Panel }[] {
    if (!element) return [];
    return [...this.members]
      .flatMap((member) => member.panels().map((panel) => ({ member, panel })))
      .filter(({ panel }) => flatContains(panel.element, element));
  }
}
