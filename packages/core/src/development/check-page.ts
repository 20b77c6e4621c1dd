// Looks through the page for slips in markup: a moment after it has loaded or changed, and when a button is pressed.

import { engine } from '../runtime/api/engine.js';
import { getAttribute, getRootNode, isNode, matches, readDocument } from '../runtime/base/dom.js';
import { describe } from '../runtime/base/errors.js';
import { CHECKED_ATTRIBUTES, markupSlips } from './markup-slips.js';
import { warn } from './on.js';
import { afterLoad } from './undefined-names.js';

const SELECTOR = CHECKED_ATTRIBUTES.map((name) => `[${name}]`).join();

export function checkPageAsItChanges(page: Document): void {
  const observer = new MutationObserver(checkSoon);
  checkSoon();
  EventTarget.prototype.addEventListener.call(page, 'click', checkPressed, true);

  function checkSoon(): void {
    // One check is due, so further changes need no records.
    observer.disconnect();
    afterLoad(() => {
      // A test runner may have put its simulated page away.
      if (globalThis.document !== page) return;
      observer.observe(page, {
        subtree: true,
        childList: true,
        attributes: true,
        attributeFilter: ['has', ...CHECKED_ATTRIBUTES],
      });
      checkPage(page);
    });
  }
}

function checkPage(page: Document): void {
  let firstHost: Element | undefined;
  const lists = [readDocument(page, 'querySelectorAll').call(page, '*')];
  for (const list of lists) {
    for (const element of list) {
      const shadow = engine.shadowOf(element);
      if (shadow) lists.push(shadow.querySelectorAll('*'));
      if (!firstHost && getAttribute.call(element, 'has')) firstHost = element;
      if (matches.call(element, SELECTOR)) checkElement(element);
    }
  }
  if (firstHost) checkAnythingIsDefined(firstHost);
}

/** The runtime starts with the first definition, and until then it meets no host that it could warn of. */
function checkAnythingIsDefined(host: Element): void {
  const registry = engine.ownerOf?.(host, getRootNode.call(host));
  if (!registry || registry.names().length || engine.state.loader || engine.hostOf(host).plan) return;
  const fix = "Import 'hasa/auto' for the ready-made ones, or define your own with customElements.mixin().";
  warn('nothing-defined', `The page has ${describe(host)}, but no behavior is defined. ${fix}`, host);
}

function checkPressed(click: Event): void {
  const button = click
    .composedPath()
    .find((node) => isNode(node) && (node as Element).localName === 'button');
  if (button && getAttribute.call(button as Element, 'command')) checkElement(button as Element);
}

function checkElement(element: Element): void {
  for (const { code, message } of markupSlips(element)) warn(code, message, element);
}
