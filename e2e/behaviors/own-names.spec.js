// A page may use any ready-made name or event for something of its own. The lists come from the package, so these
// tests also cover the names and events that are added later.

import { readFileSync } from 'node:fs';
import { compileSource, install } from '../core/types/compile.js';
import { declaredEvents } from '../package/declarations.js';
import { expect, test } from '../support/portable.js';
import { hostOf, names } from './ready-made.js';

const union = (list) => list.map((each) => `'${each}'`).join(' | ');
const lines = (list, write) => list.map(write).join('\n');

const HOSTS = lines(names, (name) => hostOf(name).replace('id="host"', `data-host="${name}"`));

/** A page whose own classes have all the ready-made names, and send all the ready-made events. */
const ownPage = (events) => `import 'hasa/auto';
  import { emit, mix } from 'hasa';
  type Same<A, B> = [A, B] extends [B, A] ? true : false;
  type OwnEvent = CustomEvent<{ own: string }>;
  class Own {
    own = true;
    send(name: string, own: string): void { emit(this, name, { own }); }
  }
  class Helper { help(): void {} }

  declare global {
    interface BehaviorNameMap { helper: Helper; ${lines(names, (name) => `'${name}': Own;`)} }
    interface BehaviorRequiresMap { ${lines(names, (name) => `'${name}': 'helper';`)} }
    interface BehaviorEventMap { ${lines(events, (event) => `'${event}': OwnEvent;`)} }
  }

  export const listsEveryName: Same<keyof BehaviorNameMap, 'helper' | ${union(names)}> = true;
  export const listsEveryEvent: Same<keyof BehaviorEventMap, ${union(events)}> = true;

  export const heard: string[] = [];
  ${lines(names, (name) => `customElements.mixin('${name}', class extends Own {});`)}
  ${lines(events, (event) => `document.addEventListener('${event}', ({ detail }) => heard.push(detail.own));`)}

  export function onlyCompiled(element: Element): void {
    ${lines(names, (name) => `element.behaviors['${name}']?.own.valueOf();`)}
    ${lines(names, (name) => `new (mix(HTMLElement).with('${name}'))().behaviors.helper.help();`)}
    ${lines(events, (event) => `element.addEventListener('${event}', ({ detail }) => detail.own);`)}
    ${lines(events, (event) => `document.body.addEventListener('${event}', ({ detail }) => detail.own);`)}
    ${lines(events, (event) => `emit<'${event}'>({}, '${event.split(':')[1]}', { own: '' });`)}
  }`;

test('a page with its own class and event under every ready-made name compiles, and gets its own', async ({
  app,
}, info) => {
  const events = declaredEvents();
  install(info.outputPath());
  expect(compileSource(info.outputPath(), 'page', ownPage(events))).toBe('');
  const code = readFileSync(info.outputPath('out/page/index.js'));
  app.serve('/own-page.js', code, { 'content-type': 'text/javascript' });

  for (const loaded of [[], ['hasa/auto'], names.map((name) => `hasa/define/${name}`)]) {
    await app.open(HOSTS, { imports: loaded });
    const outcome = await app.run(
      async ([names, events]) => {
        const { heard } = await import('/own-page.js');
        for (const name of names) await import(`hasa/define/${name}`);
        await settle();
        const instanceOf = (name) => $(`[data-host=${name}]`).behaviors[name];
        const sent = events.filter((event) => names.includes(event.split(':')[0]));
        for (const event of sent) instanceOf(event.split(':')[0]).send(event.split(':')[1], event);
        return {
          notOwn: names.filter((name) => !instanceOf(name)?.own),
          notHeard: sent.filter((event) => !heard.includes(event)),
        };
      },
      [names, events],
    );
    expect(outcome, `after ${loaded[0] ?? 'nothing'}`).toEqual({ notOwn: [], notHeard: [] });
  }
});

test('a name that the page reserves never gets the ready-made class, however late its own comes', async ({
  app,
}) => {
  await app.open(HOSTS);
  const outcome = await app.run(async (names) => {
    const before = document.body.innerHTML;
    const attached = () => names.filter((name) => name in $(`[data-host=${name}]`).behaviors);
    for (const name of names) hasa.defineLazy(name, () => hasa.registry.whenDefined(name));
    await import('hasa/auto');
    for (const name of names) await import(`hasa/define/${name}`);
    await settle();
    const early = attached();
    const isUntouched = document.body.innerHTML === before;
    for (const name of names) customElements.mixin(name, class {});
    await settle();
    return { early, isUntouched, late: attached() };
  }, names);
  expect(outcome).toEqual({ early: [], isUntouched: true, late: names });
});
