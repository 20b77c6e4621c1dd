import 'hasa/global';
import {
  children,
  commands,
  connection,
  emit,
  field,
  mix,
  on,
  props,
  refs,
  relay,
  shadow,
  states,
  styles,
} from 'hasa';
import { $, render, settle } from './support.js';

/** Shows markup whose host has `x`, which `setUp` constructs. Gives the host and the instance. */
async function attach(html, setUp) {
  class X {
    constructor(element) {
      setUp(this, element);
    }
  }
  const host = await render(html, { x: X });
  return [host, host.behaviors.x];
}

test('props are read, followed and reflected', async () => {
  const changed = [];
  const [host, x] = await attach('<p has="x" x-step="2"></p>', (x) => {
    x.props = props(x, { step: Number, open: { type: Boolean, reflect: true } });
    x.propChangedCallback = (name) => changed.push(name);
  });
  expect(x.props.step).toBe(2);
  changed.length = 0;
  host.setAttribute('x-step', '3');
  await settle();
  expect([changed, x.props.step]).toEqual([['step'], 3]);
  x.props.open = true;
  await settle();
  expect(host.hasAttribute('x-open')).toBe(true);
});

test('refs are found and followed', async () => {
  const seen = [];
  const [host, x] = await attach(
    '<div has="x"><output ref="total"></output><i ref="rows"></i></div>',
    (x) => {
      x.refs = refs(x, { total: HTMLOutputElement, rows: [HTMLElement] });
      x.refConnectedCallback = (name) => seen.push(name);
    },
  );
  expect(x.refs.total).toBe($('output'));
  host.insertAdjacentHTML('beforeend', '<b ref="rows"></b>');
  await settle();
  expect([x.refs.rows.length, seen]).toEqual([2, ['total', 'rows', 'rows']]);
});

test('events are heard, sent and relayed, until the host leaves', async () => {
  const heard = [];
  const [host, x] = await attach('<div has="x"><button>Go</button><input></div>', (x) => {
    x.connection = connection(x);
    on(x, 'click', 'button', () => emit(x, 'go', 1));
    on(x, 'keydown', () => heard.push('key'), { target: 'window', keys: 'Escape' });
    relay(x, 'input', { selector: 'input', as: 'type' });
  });
  const { signal } = x.connection;
  const escape = () => window.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' }));
  for (const type of ['x:go', 'x:type']) host.addEventListener(type, () => heard.push(type));
  $('button').click();
  $('input').dispatchEvent(new Event('input', { bubbles: true }));
  escape();
  host.remove();
  await settle();
  escape();
  expect([heard, signal.aborted]).toEqual([['x:go', 'x:type', 'key'], true]);
});

test('a command calls a method', async () => {
  const html = '<p id="p" has="x"></p><button type="button" commandfor="p" command="--open">Open</button>';
  const [host] = await attach(html, (x, element) => {
    x.open = () => (element.textContent = 'Open');
    commands(x, 'open');
  });
  $('button').click();
  await settle();
  expect(host.textContent).toBe('Open');
});

test('children are listed and followed', async () => {
  const counts = [];
  const [host] = await attach('<ul has="x"><li></li></ul>', (x) => {
    x.children = children(x, () => counts.push(x.children.items.length));
  });
  host.append(document.createElement('li'));
  await settle();
  expect(counts.at(-1)).toBe(2);
});

test('a shadow root is filled, and its slots are read', async () => {
  const html = '<template><slot name="end" id="end"></slot></template><div has="x"><b slot="end">B</b></div>';
  const [host, x] = await attach(html, (x) => (x.shadow = shadow(x, $('template'))));
  expect(x.shadow.byId('end', HTMLSlotElement)).toBe(host.shadowRoot.firstElementChild);
  expect(x.shadow.hasContent('end')).toBe(true);
});

test('states show, and styles come and go with no error', async () => {
  const [host, x] = await attach('<p has="x"></p>', (x) => {
    x.states = states(x, 'busy');
    styles(x, '[data-x-states~="busy"] { cursor: wait }');
  });
  x.states.busy = true;
  expect(host.getAttribute('data-x-states')).toBe('busy');
  host.removeAttribute('has');
  await settle();
  expect(host.outerHTML).toBe('<p></p>');
});

test('a field submits, validates and resets', async () => {
  const html = '<form><label for="s">Size</label><span id="s" has="x" name="size" required></span></form>';
  const [, x] = await attach(html, (x) => (x.field = field(x)));
  expect($('form').checkValidity()).toBe(false);
  x.field.value = 'large';
  await settle();
  expect([new FormData($('form')).get('size'), $('form').checkValidity()]).toEqual(['large', true]);
  $('form').reset();
  await settle();
  expect(new FormData($('form')).get('size')).not.toBe('large');
});

test('mix builds a behavior into an element', async () => {
  class Waver {
    wave() {
      return 'Hello';
    }
  }
  const Base = mix(HTMLElement).with('waver', { forward: { waver: ['wave'] } });
  customElements.define('x-waver', class extends Base {});
  await render('<x-waver></x-waver>', { waver: Waver });
  expect($('x-waver').wave()).toBe('Hello');
});
