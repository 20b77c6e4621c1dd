import 'hasa/global';
import { addBehavior, BehaviorRegistry, defineLazy, query, registry, system, whenAttached } from 'hasa';
import { $, errors, render, settle } from './support.js';

function logger(log) {
  return class {
    static observedAttributes = ['who'];
    attributeChangedCallback = (name, _old, value) => log.push(`${name}=${value}`);
    connectedCallback = () => log.push('connected');
    childrenReadyCallback = () => log.push('ready');
    disconnectedCallback = () => log.push('disconnected');
    removedCallback = () => log.push('removed');
  };
}

for (const tag of ['p', 'form', 'select', 'x-tag']) {
  test(`callbacks follow a <${tag}>, its attributes and its names`, async () => {
    const log = [];
    const host = await render(`<${tag} has="logger" who="Ada"></${tag}>`, { logger: logger(log) });
    host.setAttribute('who', 'Grace');
    await settle();
    expect(Object.keys(host.behaviors)).toEqual(['logger']);
    host.removeAttribute('has');
    await settle();
    expect(log).toEqual(['who=Ada', 'connected', 'ready', 'who=Grace', 'disconnected', 'removed']);
  });
}

test('a late definition reaches hosts in the page and in shadow roots', async () => {
  const log = [];
  const host = await render('<div has="late"></div>');
  host.attachShadow({ mode: 'closed' }).innerHTML = '<p has="late"></p>';
  customElements.mixin('late', logger(log));
  await settle();
  host.remove();
  await settle();
  expect(log).toEqual(['connected', 'ready', 'connected', 'ready', 'disconnected', 'disconnected']);
});

test('a scoped registry reads another attribute', async () => {
  const log = [];
  await render('<div></div>');
  const scoped = new BehaviorRegistry({ attribute: 'data-has' });
  scoped.define('scoped', logger(log));
  scoped.observe($('div'));
  $('div').setAttribute('data-has', 'scoped');
  await settle();
  expect(log).toEqual(['connected', 'ready']);
});

test('a throw is reported, and stops nothing else', async () => {
  const log = [];
  class Thrower {
    connectedCallback() {
      throw new Error('Boom');
    }
  }
  await render('<p has="thrower logger"></p>', { thrower: Thrower, logger: logger(log) });
  expect(log).toEqual(['connected', 'ready']);
  expect(errors.splice(0).map(({ code, cause }) => [code, cause.message])).toEqual([
    ['callback-failed', 'Boom'],
  ]);
});

test('an error that no listener takes goes to the console', async () => {
  const { error } = console;
  const shown = [];
  const hide = (event) => event.stopImmediatePropagation();
  console.error = ({ code }) => shown.push(code);
  window.addEventListener('error', hide, true);
  await render('<p has="link"></p>', { link: Object.assign(class {}, { host: 'a' }) });
  window.removeEventListener('error', hide, true);
  console.error = error;
  expect(shown).toEqual(['invalid-host']);
});

test('a long run of changes with no turn between them is followed', async () => {
  const log = [];
  const host = await render('<p has="logger"></p>', { logger: logger(log) });
  for (let count = 1; count <= 30; count++) {
    host.setAttribute('who', count);
    await Promise.resolve();
  }
  await settle();
  expect(log.at(-1)).toBe('who=30');
});

test('a behavior awaits its custom element', async () => {
  const host = await render('<x-late has="patient"></x-late>', {
    patient: Object.assign(class {}, { awaitElementDefined: true }),
  });
  expect(host.behaviors.patient).toBeUndefined();
  customElements.define('x-late', class extends HTMLElement {});
  await settle();
  expect($('x-late').behaviors.patient).toBeDefined();
});

for (const on of ['seen', 'visible', 'idle', 'interaction']) {
  test(`a lazy behavior loads: ${on}`, async () => {
    class Lazy {}
    defineLazy(on, async () => Lazy, { on });
    const host = await render(`<p has="${on}"></p>`);
    host.click();
    expect(await whenAttached(host, on)).toBeInstanceOf(Lazy);
  });
}

test('queries and systems run', async () => {
  await render('<p></p>', { dot: class {} });
  const dot = addBehavior($('p'), 'dot');
  registry.flush();
  const controller = new AbortController();
  const rows = await new Promise((resolve) => system(query('dot'), resolve, { signal: controller.signal }));
  controller.abort();
  expect(rows.length).toBe(1);
  expect(rows[0][1]).toBe(dot);
});
