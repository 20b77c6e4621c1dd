import { isNode } from '../../runtime/base/dom.js';
import { BehaviorError } from '../../runtime/base/errors.js';

/** What a shadow root is filled from: a `<template>`, a node to copy, or a function that makes either. */
export type ShadowTemplate = Node | (() => Node);

/** A fresh copy of a template's content, for a document. What a function makes is used as it is. */
export function stamp(template: ShadowTemplate, document: Document): DocumentFragment {
  const node = typeof template === 'function' ? template() : template;
  if (!isNode(node)) {
    const problem = `Expected a <template> or a node, but got ${typeof node === 'string' ? 'text' : String(node)}.`;
    throw new BehaviorError('invalid-template', problem);
  }
  const source = (node as Element).localName === 'template' ? (node as HTMLTemplateElement).content : node;
  const fragment = document.createDocumentFragment();
  fragment.append(source === node && node !== template ? node : document.importNode(source, true));
  return fragment;
}

/** The first slot with a name. The default slot's name is `''`. */
export function findSlot(parent: ParentNode, name: string): HTMLSlotElement | undefined {
  return [...parent.querySelectorAll('slot')].find((slot) => slot.name === name);
}

/**
 * A template in which `inner` takes the place of a slot of `outer`: the default slot, or the one with a name.
 * The slots of `inner` stay, so the result can be filled again. Neither template is changed.
 *
 * @example
 * const card = fillSlot(frameTemplate, articleTemplate);
 */
export function fillSlot(outer: ShadowTemplate, inner: ShadowTemplate, name = ''): ShadowTemplate {
  return () => {
    const content = stamp(outer, document);
    const slot = findSlot(content, name);
    if (!slot)
      throw new BehaviorError('missing-slot', `The outer template needs a ${describeSlot(name)} to fill.`);
    slot.replaceWith(stamp(inner, document));
    return content;
  };
}

export function describeSlot(name: string): string {
  return name ? `<slot name="${name}">` : '<slot>';
}
