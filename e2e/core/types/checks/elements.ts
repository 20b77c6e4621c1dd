import { children, field, type FieldValue, refs, shadow, states, styles } from 'hasa';
import { typeOf } from './same.js';

class Box extends HTMLElement {
  size = 1;
}

export class Panel {
  readonly refs = refs(this, {
    total: HTMLOutputElement,
    box: Box,
    rows: [HTMLTableRowElement],
    hint: { type: SVGElement, optional: true },
  });
  readonly states = states(this, 'open', 'busy');
  readonly shadow = shadow(this, () => document.createElement('slot'), { mode: 'closed' });
  readonly field = field(this, { input: (): HTMLInputElement => this.shadow.byId('text', HTMLInputElement) });

  constructor() {
    typeOf(this.refs.total).is<HTMLOutputElement>(true);
    typeOf(this.refs.box).is<Box>(true);
    typeOf(this.refs.rows).is<readonly HTMLTableRowElement[]>(true);
    typeOf(this.refs.hint).is<SVGElement | undefined>(true);
    // @ts-expect-error -- misspelt
    typeOf(this.refs.totl);
    // @ts-expect-error -- no element class
    refs(this, { total: Date });

    typeOf(this.states.open).is<boolean>(true);
    // @ts-expect-error -- misspelt
    this.states.opne = true;

    typeOf(this.field.value).is<FieldValue>(true);
    typeOf(children<HTMLLIElement>(this).items).is<readonly HTMLLIElement[]>(true);
    typeOf(children(this, ({ oldText }) => oldText, { text: true }).text).is<string>(true);
    // @ts-expect-error -- text is no template
    shadow(this, '<slot></slot>');

    styles(this, '', new CSSStyleSheet(), new URL('a:b'), { css: '' }, Promise.resolve({ default: '' }));
    styles(this, ['', [{ url: '/a.css', media: 'print' }]], { css: [Promise.resolve([''])] });
    // @ts-expect-error -- no source
    styles(this, Promise.resolve(5));
  }
}
