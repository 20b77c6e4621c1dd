import { engine } from '../../runtime/api/engine.js';
import { lifecycle } from '../../runtime/api/lifecycle.js';
import { ownerDocument, shadowRoot } from '../../runtime/base/dom.js';
import { errorOf, type Owner } from '../shared/errors.js';
import { notesOf } from '../shared/host-notes.js';
import { slottablesOf } from './slots.js';
import { type ShadowTemplate, stamp } from './templates.js';

/** The host's shadow root, attached if need be, and filled from the template unless it came with content. */
export function claimRoot(
  behavior: object,
  template: ShadowTemplate | undefined,
  init: ShadowRootInit,
): ShadowRoot {
  const owner = lifecycle(behavior);
  const { element, name } = owner;
  const notes = notesOf(element);
  const existing = shadowRoot.call(element) ?? notes.shadowRoot;
  if (template !== undefined && notes.shadowUser) {
    const problem = `has the template of "${notes.shadowUser}", so "${name}" cannot add one. Use fillSlot().`;
    throw errorOf(owner, 'shadow-taken', problem);
  }
  const isVacant = !existing?.firstChild || notes.shadowUser === null;
  // Made first: a root cannot be taken off again, and an empty one would hide the host's children.
  const content = template !== undefined && isVacant && stamp(template, ownerDocument.call(element));
  const root = (notes.shadowRoot = existing ?? attach(owner, init));
  engine.trackShadow(root);

  if (content) {
    root.replaceChildren(content);
    notes.shadowUser = name;
    lifecycle(behavior, { removedCallback: () => leave(root) });
  } else if (!existing) {
    vacate(root);
  }
  return root;
}

function attach(owner: Owner, init: ShadowRootInit): ShadowRoot {
  try {
    return Element.prototype.attachShadow.call(owner.element, init);
  } catch (cause) {
    const problem = `cannot be given the shadow root of "${owner.name}". Use a <div>, a <span> or a custom element that has none.`;
    throw errorOf(owner, 'no-shadow-root', problem, cause);
  }
}

/** In a manual root, children that come later must show too, though no behavior is left to assign them. */
function leave(root: ShadowRoot): void {
  vacate(root);
  if (root.slotAssignment !== 'manual') return;
  const slot = root.firstChild as HTMLSlotElement;
  const observer = new MutationObserver(() => {
    if (slot.parentNode === root) slot.assign(...slottablesOf(root.host));
    else observer.disconnect();
  });
  observer.observe(root.host, { childList: true });
}

/** Leaves only slots that show the host's children, the nearest that a root can come to not being there. */
function vacate(root: ShadowRoot): void {
  const { host, ownerDocument: document } = root;
  const nodes = slottablesOf(host);
  const manual = root.slotAssignment === 'manual';
  const names = new Set([...(manual ? [] : nodes.map((node) => (node as Element).slot ?? '')), '']);
  const slots = [...names].map((name) => Object.assign(document.createElement('slot'), name && { name }));
  root.replaceChildren(...slots);
  if (manual) slots[0]!.assign(...nodes);
  notesOf(host).shadowUser = null;
}
