import { expect, test } from '../../../support/portable.js';
import { start } from './start.js';

test('behaviors that set one attribute can leave in any order', async ({ app }) => {
  await start(app, '<p id="p" has="a b" role="mine"></p>');
  const log = await app.logOf(() => {
    for (const order of [
      [a, b],
      [b, a],
    ]) {
      a.set(p, 'role', 'a');
      b.set(p, 'role', null);
      log.push(p.getAttribute('role'));
      for (const each of order) {
        each.undo();
        log.push(p.getAttribute('role'));
      }
    }
  });
  expect(log).toEqual([null, null, 'mine', null, 'a', 'mine']);
});

test('a suggestion yields to the author, also a later one, and to an earlier set', async ({ app }) => {
  await start(app, '<i has="a b"></i><p id="p" title="mine"></p>');
  const log = await app.logOf(async () => {
    a.suggest(p, 'title', 'default');
    b.set(p, 'role', 'set');
    a.suggest(p, 'role', 'default');
    log.push(p.title, p.role, a.authored(p, 'role'), a.authored(p, 'title'));
    b.undo(p, 'role');
    log.push(p.role);
    p.role = 'note';
    p.removeAttribute('title');
    await settle();
    log.push(p.role, p.title);
    a.undo(p);
    log.push(p.outerHTML);
  });
  expect(log).toEqual([
    'mine',
    'set',
    null,
    'mine',
    'default',
    'note',
    'default',
    '<p id="p" role="note"></p>',
  ]);
});

test('what the author writes or removes meanwhile comes back when the name leaves', async ({ app }) => {
  await start(app, '<p id="p" has="a" title="old"></p>');
  const log = await app.logOf(async () => {
    for (const name of ['role', 'title']) a.set(p, name, 'a');
    a.set(p, 'inert', '');
    p.setAttribute('role', 'new');
    p.removeAttribute('title');
    p.inert = true;
    await settle();
    log.push(p.role, p.title, news);
    hasa.removeBehavior(p, 'a');
    a.set(p, 'lang', 'too late');
    log.push(p.outerHTML);
  });
  expect(log).toEqual(['a', 'a', ['role=new', 'title=null', 'inert='], '<p id="p" role="new" inert=""></p>']);
});

test('classes and styles leave the rest to the page, and come back in its spelling', async ({ app }) => {
  const markup = '<p id="p" class=" old  tab" style="overflow-y:scroll;top:1px!important"></p><b id="q"></b>';
  await start(app, `<i has="a"></i><main>${markup}</main>`);
  const log = await app.logOf(async () => {
    const write = () => {
      for (const element of [p, q]) {
        a.addClass(element, 'on');
        a.removeClass(element, 'old');
        a.setStyle(element, 'overflow', 'hidden');
        a.setStyle(element, 'top', null);
      }
    };
    write();
    await morph();
    log.push(
      p.className,
      p.style.overflow,
      p.style.top,
      a.authored(p, 'class'),
      a.authored(q, 'style'),
      news,
    );
    a.undo();
    log.push($('main').innerHTML);
    write();
    p.classList.add('theirs');
    p.style.left = '2px';
    await settle();
    a.undo();
    log.push([...p.classList].sort(), p.style.overflowY, p.style.left, p.style.getPropertyPriority('top'));
  });
  expect(log).toEqual([
    'tab on',
    'hidden',
    '',
    ' old  tab',
    null,
    [],
    markup,
    ['old', 'tab', 'theirs'],
    'scroll',
    '2px',
    'important',
  ]);
});

test('a morph is repaired, and only what the server says anew is news', async ({ app }) => {
  await start(app, '<i has="a"></i><main><p id="p" hidden=""></p><p id="q"></p></main>');
  const log = await app.logOf(async () => {
    a.set(p, 'hidden', null);
    a.set(q, 'hidden', '');
    await morph();
    log.push(p.hidden, q.hidden, [...news]);
    // The server now agrees, so the morph has no value to change.
    await morph('<p id="p"></p><p id="q" hidden=""></p>');
    a.undo();
    log.push(news, $('main').innerHTML);
  });
  expect(log).toEqual([
    false,
    true,
    [],
    ['hidden=null', 'hidden='],
    '<p id="p"></p><p id="q" hidden=""></p>',
  ]);
});

test('morphs may go on for good', async ({ app }) => {
  await start(app, '<main><p id="p" has="a"></p></main>');
  const log = await app.logOf(async () => {
    a.set(p, 'role', 'note');
    for (let count = 0; count < 120; count++) await morph().then(() => new Promise(setTimeout));
    log.push(p.role);
  });
  expect(log).toEqual(['note']);
});

for (const [what, insist] of Object.entries({
  'a value': () => p.role === 'theirs' || (p.role = 'theirs'),
  'its own attributes': () =>
    p.getAttributeNames().forEach((name) => name === 'id' || p.removeAttribute(name)),
  'its own children': () => p.replaceChildren(),
})) {
  test(`a patch gives way to a page that insists on ${what}`, async ({ app }) => {
    await start(app, '<i has="a"></i><p id="p"></p>');
    await app.run(`void (window.insist = ${insist})`);
    const [rounds, isAsWanted] = await app.logOf(async () => {
      let rounds = 0;
      const observer = new MutationObserver(() => (++rounds < 1000 ? insist() : observer.disconnect()));
      observer.observe(p, { attributes: true, childList: true });
      a.set(p, 'role', 'ours');
      a.keep(document.createElement('b'), 'last', p);
      await settle();
      const html = p.outerHTML;
      insist();
      log.push(rounds, html === p.outerHTML);
    });
    expect(rounds).toBeLessThan(200);
    expect(isAsWanted).toBe(true);
  });
}

test('a relation adds no id where element references serve, and survives a morph', async ({ app }) => {
  await start(app, '<i has="a"></i><main><p id="p"></p><b>One</b><b id="two">Two</b></main>');
  test.skip(!(await app.run(() => 'ariaControlsElements' in p)), 'No ARIA element references');
  const log = await app.logOf(async () => {
    a.set(p, 'aria-controls', $$('b'));
    a.suggest(p, 'aria-labelledby', two);
    a.set(p, 'aria-activedescendant', $('b'));
    await morph();
    log.push(p.ariaControlsElements.length, p.ariaActiveDescendantElement.textContent, $('b').id);
    log.push(p.getAttribute('aria-labelledby'));
    two.id = 'second';
    await settle();
    log.push(p.getAttribute('aria-labelledby'));
    a.undo();
    log.push(p.outerHTML, p.ariaActiveDescendantElement);
  });
  expect(log).toEqual([2, 'One', '', 'two', 'second', '<p id="p"></p>', null]);
});

test('a relation that needs an id lends one', async ({ app }) => {
  await start(app, '<i has="a"></i><main><label></label><input></main>');
  const log = await app.logOf(() => {
    a.set($('label'), 'for', $('input'));
    log.push($('label').control === $('input'));
    a.undo();
    log.push($('main').innerHTML === source);
  });
  expect(log).toEqual([true, true]);
});

test('a host that leaves keeps the patches that leave with it, and undoes the others', async ({ app }) => {
  await start(app, '<div id="d"><p id="p" has="a"><b></b></p><u></u></div><main></main>');
  const log = await app.logOf(async () => {
    const elements = [p, $('b'), $('u'), $('main')];
    const tree = d;
    for (const element of elements) a.set(element, 'title', 'a');
    a.keep(document.createElement('hr'), 'last', $('main'));
    tree.remove();
    await settle();
    log.push(
      elements.map(({ title }) => title),
      $('main').outerHTML,
    );
    elements[1].removeAttribute('title');
    document.body.append(tree);
    await settle();
    log.push(elements[1].title);
  });
  expect(log).toEqual([['a', 'a', 'a', ''], '<main></main>', 'a']);
});

test('patches work in a shadow root, on SVG, and on a form whose fields are named like DOM members', async ({
  app,
}) => {
  const names =
    'getAttribute setAttribute removeAttribute style parentNode insertBefore lastChild getRootNode';
  const fields = names.split(' ').map((name) => `<input name="${name}">`);
  await start(app, `<i has="a"></i><form>${fields.join('')}</form><svg></svg><div id="d"></div>`);
  const log = await app.logOf(async () => {
    const inner = d.attachShadow({ mode: 'closed' }).appendChild(document.createElement('p'));
    const [form, svg] = [$('form'), $('svg')];
    const before = document.body.innerHTML;
    a.set(form, 'role', 'search');
    a.setStyle(form, 'color', 'red');
    a.keep(document.createElement('hr'), 'last', form);
    a.set(svg, 'viewBox', '0 0 1 2');
    a.set(inner, 'TITLE', 'a');
    inner.removeAttribute('title');
    await settle();
    log.push(
      form.role,
      getComputedStyle(form).color,
      svg.viewBox.baseVal.height,
      inner.title,
      !!$('form hr'),
    );
    a.undo();
    log.push(document.body.innerHTML === before);
  });
  expect(log).toEqual(['search', 'rgb(255, 0, 0)', 2, 'a', true, true]);
});

test('many instances share the observers, and every one of many elements is undone', async ({ app }) => {
  await start(app, `<p has="a"></p>${'<i has="c"></i>'.repeat(500)}`);
  const log = await app.logOf(() => {
    let observers = 0;
    window.MutationObserver = new Proxy(MutationObserver, {
      construct: (Class, args) => (observers++, new Class(...args)),
    });
    define('c', (self, host) => hasa.patches(self).keep(document.createElement('b'), 'after', host));
    for (const element of $$('i')) a.set(element, 'role', 'none');
    log.push(observers, $$('[role]').length, $$('i + b').length);
    a.undo();
    log.push($$('[role]').length);
  });
  expect(log).toEqual([0, 500, 500, 0]);
});

test('a bad argument is an error that names it, and writes nothing', async ({ app }) => {
  await start(app, '<p id="p" has="a"></p>');
  const log = await app.logOf(() => {
    log.push(
      thrown(() => a.set(null, 'role', 'note')),
      thrown(() => a.set(p, 'a b', '')),
      thrown(() => a.addClass(p, 'one two')),
      thrown(() => a.keep(document.createElement('b'), 'inside', p)),
      p.outerHTML,
    );
  });
  const causes = ['null in place of an element', 'no attribute name', '"one two"', '"inside"'];
  expect(log).toEqual([
    ...causes.map((cause) => expect.stringMatching(`invalid-patch.*${cause}`)),
    '<p id="p" has="a"></p>',
  ]);
});
