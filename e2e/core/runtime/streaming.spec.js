import { expect, test } from '../../support/portable.js';

// WebKit holds module scripts back until the page is parsed, so this is a classic one.
const DEFINE = `<script>import('hasa/global').then(() => {
  const note = (step) => (element) => fetch('/note?' + [element.id, step, element.children.length, document.readyState]);
  customElements.mixin('a', class {
    connectedCallback(element) {
      // A node that a callback puts after the host must not pass for the parser's work.
      element.after(document.createElement('hr'));
      return note('connected')(element);
    }
    childrenReadyCallback = note('ready');
  });
});</script>`;

/** Serves the parts one by one, each once the page has sent the note that goes with the one before. */
function stream(app, parts) {
  const notes = [];
  let response;
  const next = () => {
    const [html] = parts[0];
    if (parts.length > 1) response.write(html);
    else response.end(html);
  };
  app.serve('/stream', (_request, opened) => {
    response = opened.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
    // Browsers hold back the first bytes of a response, so those are padding.
    response.write(`${app.head({ head: DEFINE })}<!--${' '.repeat(2048)}--><body>`);
    next();
  });
  app.serve('/note', (request, reply) => {
    const note = request.url.split('?')[1];
    notes.push(note);
    reply.end();
    if (note.startsWith(parts[0][1])) {
      parts.shift();
      next();
    }
  });
  return notes;
}

test('a host connects in mid-stream, and its children are ready only at its end', async ({ app }) => {
  const notes = stream(app, [
    ['<ul id="list" has="a"><li>1<li>2', 'list,connected'],
    ['<li>3</ul>', null],
  ]);
  await app.goto('/stream');
  await expect
    .poll(() => notes)
    .toEqual(['list,connected,2,loading', expect.stringMatching(/^list,ready,3,/)]);
});

test('children are ready as soon as the parser is past the host, while the page still loads', async ({
  app,
}) => {
  const notes = stream(app, [
    ['<main><ul id="list" has="a"><li>1<li>2', 'list,connected'],
    ['<li>3</ul></main><p>More', 'list,ready'],
    ['</p>', null],
  ]);
  await app.goto('/stream');
  expect(notes).toEqual(['list,connected,2,loading', 'list,ready,3,loading']);
});

test('a declarative root that arrives after its host is found', async ({ app }) => {
  const notes = stream(app, [
    ['<div id="outer" has="a">Text', 'outer,connected'],
    ['<template shadowrootmode="open"><p id="inner" has="a"></p></template></div>', null],
  ]);
  await app.goto('/stream');
  await expect.poll(() => notes).toContainEqual(expect.stringMatching(/^inner,ready/));
});
