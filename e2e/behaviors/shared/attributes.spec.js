import { expect, test } from '../../support/portable.js';

async function open(app, body) {
  await app.open(body);
  await app.run(async () => {
    Object.assign(window, await import('attributes'));
    [window.a, window.b] = [new Attributes(), new Attributes()];
    window.note = (name = 'role') => log.push(p.getAttribute(name));
  });
}

test('behaviors that set one attribute can leave in any order', async ({ app }) => {
  await open(app, '<p id="p" role="mine"></p>');
  const log = await app.logOf(() => {
    for (const order of [
      [a, b],
      [b, a],
    ]) {
      a.set(p, 'role', 'a');
      b.set(p, 'role', null);
      note();
      for (const each of order) {
        each.restore();
        note();
      }
    }
  });
  expect(log).toEqual([null, null, 'mine', null, 'a', 'mine']);
});

test('a default yields to the author and to an earlier set', async ({ app }) => {
  await open(app, '<p id="p" title="mine"></p>');
  const log = await app.logOf(() => {
    a.setDefault(p, 'title', 'default');
    note('title');
    b.set(p, 'role', 'set');
    a.setDefault(p, 'role', 'default');
    note();
    log.push(authoredValue(p, 'role'), authoredValue(p, 'title'));
    b.restore(p, 'role');
    note();
    a.restore(p);
    log.push(p.outerHTML);
  });
  expect(log).toEqual(['mine', 'set', null, 'mine', 'default', '<p id="p" title="mine"></p>']);
});

test('what the author writes or removes meanwhile is what comes back', async ({ app }) => {
  await open(app, '<p id="p" title="old"></p>');
  const log = await app.logOf(() => {
    a.set(p, 'role', 'a');
    a.set(p, 'title', 'a');
    a.set(p, 'inert', 'inert');
    p.setAttribute('role', 'new');
    p.removeAttribute('title');
    p.inert = true;
    b.set(p, 'role', 'b');
    a.restore();
    b.restore();
    log.push(p.outerHTML);
  });
  expect(log).toEqual(['<p id="p" role="new" inert=""></p>']);
});

test('a form whose fields are named like DOM members works', async ({ app }) => {
  await open(
    app,
    '<form id="p"><input name="getAttribute"><input name="setAttribute"><input name="removeAttribute">',
  );
  const log = await app.logOf(() => {
    a.set(p, 'role', 'search');
    log.push(p.role);
    a.restore();
    log.push(p.role);
  });
  expect(log).toEqual(['search', null]);
});

test('every one of many elements is restored', async ({ app }) => {
  await open(app, '<i></i>'.repeat(500));
  const log = await app.logOf(() => {
    for (const element of $$('i')) a.set(element, 'role', 'none');
    log.push($$('[role]').length);
    a.restore();
    log.push($$('[role]').length);
  });
  expect(log).toEqual([500, 0]);
});
