// The index in the names and ids of a group, as in `order[items_attributes][3][sku]` or `id_items-3-sku`.

import { nameOf } from '../shared/fields.js';

/** Django's placeholder, and the one that is usual in Rails. */
const PLACEHOLDERS = ['__prefix__', 'NEW_RECORD'];

/** How the fields of one template are named. */
export class Naming {
  readonly placeholder: string | undefined;
  /** What comes before the index in a name. Without a placeholder, they are the whole names. */
  readonly stems: readonly string[];

  constructor(content: DocumentFragment, placeholder: string | undefined) {
    const names = namesIn(content);
    const values = [...content.querySelectorAll('*')].flatMap((each) => [...each.attributes]);
    const isUsed = (each: string): boolean => values.some(({ value }) => value.includes(each));
    const used = (this.placeholder = (placeholder ? [placeholder] : PLACEHOLDERS).find(isUsed));
    const stems = used ? names.filter((name) => name.includes(used)).map((name) => name.split(used)[0]!) : [];
    this.stems = [...new Set(stems.length ? stems : names)];
  }

  /** Whether the names are those of Rails' nested attributes. */
  get isRails(): boolean {
    return this.stems.some((stem) => stem.endsWith('_attributes]['));
  }

  /** The index in a name of this template's, with what follows it. */
  read(name: string): { index: number; rest: string } | undefined {
    for (const stem of this.stems) {
      const [, digits, rest] = (name.startsWith(stem) && /^(\d+)(.*)/.exec(name.slice(stem.length))) || [];
      if (digits) return { index: Number(digits), rest: rest! };
    }
    return undefined;
  }

  /** Whether a name is one of this template's. */
  covers(name: string): boolean {
    return this.stems.includes(name) || !!this.read(name);
  }

  /** The different indexes in and under a node. */
  indexesIn(node: Element): number[] {
    const names = [nameOf(node), ...namesIn(node)];
    return [...new Set(names.flatMap((name) => this.read(name)?.index ?? []))];
  }
}

export function namesIn(parent: ParentNode): string[] {
  return Array.from(parent.querySelectorAll('[name]'), nameOf);
}

/** Puts an index in place of the placeholder, in every attribute of a new group. */
export function fillIn(group: Element, placeholder: string, index: number): void {
  const count = (text: string): number => text.split(placeholder).length - 1;
  const fill = (elements: Element[], edit: (value: string) => string): void => {
    for (const element of elements) {
      editAttributes(element, edit);
      if (element.localName !== 'template') continue;
      // Nested formsets have the same placeholder at each level. The first is this level's, and the rest must stay.
      const { content } = element as HTMLTemplateElement;
      const inner = Math.max(1, ...namesIn(content).map(count)) - 1;
      const fillFirst = (word: string): string =>
        count(word) > inner ? word.replace(placeholder, String(index)) : word;
      fill([...content.querySelectorAll('*')], inner ? (value) => value.replace(/\S+/g, fillFirst) : edit);
    }
  };
  fill([group, ...group.querySelectorAll('*')], (value) => value.replaceAll(placeholder, String(index)));
}

/** Gives a group of a formset another index. What the user typed is left alone. */
export function renumber(group: Element, stem: string, from: number | string, to: number | string): void {
  const edit = (value: string): string => value.replaceAll(`${stem}${from}-`, () => `${stem}${to}-`);
  const visit = (elements: Element[]): void => {
    for (const element of elements) {
      editAttributes(element, edit, 'value');
      if (element.localName === 'template')
        visit([...(element as HTMLTemplateElement).content.querySelectorAll('*')]);
    }
  };
  visit([group, ...group.querySelectorAll('*')]);
}

function editAttributes(element: Element, edit: (value: string) => string, except?: string): void {
  for (const attribute of element.attributes) {
    const value = attribute.name === except ? attribute.value : edit(attribute.value);
    if (value !== attribute.value) attribute.value = value;
  }
}
