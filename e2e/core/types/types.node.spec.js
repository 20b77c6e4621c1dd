import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test as base } from '@playwright/test';
import { declaredEvents } from '../../package/declarations.js';
import { compile, compileSource, install } from './compile.js';

// Outside the repository, where nothing but what a user installed can be found.
const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  project: async ({}, use) => {
    const project = mkdtempSync(join(tmpdir(), 'hasa-types-'));
    await use(project);
    rmSync(project, { recursive: true });
  },
});

test('what should compile does, and every expected error is one', ({ project }) => {
  install(project, 'zod', '@types/react');
  expect(compile(project, 'checks', { noEmit: true, skipLibCheck: true })).toBe('');
});

test("a library of behaviors has declarations that its users can use, with no other package's types", ({
  project,
}) => {
  install(project);
  expect(compile(project, 'library')).toBe('');
  expect(readFileSync(join(project, 'out/library/index.d.ts'), 'utf8')).not.toContain('node_modules');
  expect(compile(project, 'consumer', { noEmit: true })).toBe('');
});

/** The DOM's own maps of events, each with a target that it types. */
const DOM_MAPS = [
  { map: 'GlobalEventHandlersEventMap', target: 'document.body' },
  { map: 'ElementEventMap', target: 'document.body' },
  // The compiler holds these to the two above, unless it skips its library or the event is in BehaviorEventMap too.
  { map: 'HTMLElementEventMap', target: 'document.body', skipLibCheck: true },
  { map: 'DocumentEventMap', target: 'document', skipLibCheck: true },
  { map: 'WindowEventMap', target: 'window', skipLibCheck: true },
  { map: 'HTMLElementEventMap', target: 'document.body', alsoIn: 'BehaviorEventMap' },
];

for (const { map, target, skipLibCheck, alsoIn } of DOM_MAPS) {
  const maps = [map, alsoIn].filter(Boolean);
  test(`a page's own type for each ready-made event holds in ${maps.join(' and ')}`, ({ project }) => {
    const events = declaredEvents();
    const members = events.map((event) => `'${event}': CustomEvent<{ own: string }>;`).join('\n');
    const source = `import 'hasa/auto';
      declare global { ${maps.map((name) => `interface ${name} { ${members} }`).join('\n')} }
      ${events.map((event) => `${target}.addEventListener('${event}', ({ detail }) => detail.own);`).join('\n')}`;
    install(project);
    expect(compileSource(project, 'page', source, { noEmit: true, skipLibCheck })).toBe('');
  });
}

for (const map of ['BehaviorEventMap', 'GlobalEventHandlersEventMap', 'ElementEventMap']) {
  test(`${map} can extend a page's events, if it repeats the ready-made names`, ({ project }) => {
    const events = declaredEvents();
    const forEachEvent = (write) => events.map(write).join('\n');
    const source = `import 'hasa/auto';
      interface Own { ${forEachEvent((event) => `'${event}': CustomEvent<{ own: string }>;`)} }
      declare global { interface ${map} extends Own { ${forEachEvent((event) => `'${event}': Own['${event}'];`)} } }
      ${forEachEvent((event) => `document.body.addEventListener('${event}', ({ detail }) => detail.own);`)}`;
    install(project);
    expect(compileSource(project, 'page', source, { noEmit: true })).toBe('');
  });
}
