// Reads the markup of a repeatable: its template, and the groups that the server rendered.

import { matches } from '../../shared/matches.js';
import { findAll, nameOf } from '../shared/fields.js';
import { fillIn, namesIn, Naming } from './indexes.js';

export interface Layout {
  readonly template: HTMLTemplateElement;
  readonly naming: Naming;
  /** The parent of the groups. */
  readonly list: Element;
  readonly serverGroups: readonly Element[];
}

export interface MarkupProblem {
  readonly code: string;
  readonly problem: string;
}

/** Marks the groups that the user added. */
export const ADDED = '[data-hasa-generated=stays]';

/** Elements that can stand only in certain parents. */
const ROWS = 'tr, tbody, li';

export function readLayout(
  host: Element,
  options: { list: Element | undefined; placeholder: string | undefined; removeButtons: readonly Element[] },
): Layout | MarkupProblem {
  const template = findTemplate(host);
  const roots = template ? [...template.content.children] : [];
  if (!template || !roots.length)
    return { code: 'missing-template', problem: 'needs a <template> with the fields of one group in it.' };
  if (roots.length > 1 && roots.some((root) => root.matches(ROWS))) {
    const problem = 'has several rows in its <template>. Put one element around them, such as a <tbody>.';
    return { code: 'invalid-template', problem };
  }
  const naming = new Naming(template.content, options.placeholder);
  if (!naming.placeholder && needsIndex(template.content)) {
    const problem =
      `has no ${options.placeholder ?? '__prefix__ or NEW_RECORD'} in its <template>, so each group would have the ` +
      'same names and ids. Put it where the index goes, or name your own in repeatable-placeholder.';
    return { code: 'missing-placeholder', problem };
  }

  const list = options.list ?? template.parentElement!;
  const isGroup = (child: Element): boolean =>
    !matches(child, `${ADDED}, template, input[type=hidden]`) &&
    ([nameOf(child), ...namesIn(child)].some((name) => naming.covers(name)) ||
      (!naming.stems.length && options.removeButtons.some((button) => child.contains(button))));
  const serverGroups = childrenOf(list).filter(isGroup);
  const indexes = serverGroups.map((group) => naming.indexesIn(group));
  const isRow = roots[0]!.matches(ROWS);
  if (
    indexes.some((each) => each.length > 1) ||
    new Set(indexes.flat()).size < indexes.flat().length ||
    serverGroups.some((group) => isRow && group.localName !== roots[0]!.localName)
  ) {
    const problem =
      'cannot tell its groups apart. Make each one element, beside the <template> or in an element with ref="list".';
    return { code: 'invalid-groups', problem };
  }
  return { template, naming, list, serverGroups };
}

/** A copy of the template, as one element. */
export function createGroup({ template, naming }: Layout, index: number): Element {
  const document = template.ownerDocument;
  // Filled in before it joins the page's document, where an image would start to load.
  const content = template.content.cloneNode(true) as DocumentFragment;
  let group = content.firstElementChild!;
  if (content.childElementCount > 1 || isFieldOrHasTextBeside(group)) {
    group = content.ownerDocument.createElement('div');
    group.append(content);
  }
  if (naming.placeholder) fillIn(group, naming.placeholder, index);
  return document.adoptNode(group);
}

export function childrenOf(parent: Element): Element[] {
  return findAll(parent, ':scope > *');
}

/** The least deep one, as those of nested repeatables are inside groups. */
function findTemplate(host: Element): HTMLTemplateElement | undefined {
  const depthOf = (element: Element): number => (element === host ? 0 : 1 + depthOf(element.parentElement!));
  const templates = findAll(host, 'template') as HTMLTemplateElement[];
  return templates.sort((one, other) => depthOf(one) - depthOf(other))[0];
}

/** Names such as `tag` and `post[tags][]` can be repeated as they are. */
function needsIndex(content: DocumentFragment): boolean {
  const isIndexed = (name: string): boolean => /\[|-\w+-/.test(name) && !name.includes('[]');
  return !!content.querySelector('[id], [type=radio]') || namesIn(content).some(isIndexed);
}

function isFieldOrHasTextBeside(root: Element): boolean {
  const isText = (node: Node): boolean => node.nodeType === Node.TEXT_NODE && !!node.nodeValue!.trim();
  return (
    root.matches('input, select, textarea') ||
    (!root.matches(ROWS) && [...root.parentNode!.childNodes].some(isText))
  );
}
