// The columns of the matrix: the libraries that write on a page, each set up as its users have it.
// `show` puts a page's HTML up. `write` then morphs it to the server's next HTML, or brings a copy of it back.

async function replaceBody(app, html) {
  await app.run(async (markup) => {
    document.body.replaceChildren();
    await settle();
    history.replaceState(history.state, '', location.pathname);
    document.body.innerHTML = markup;
  }, html);
}

let visits = 0;

function turboVisit(app, path, options) {
  return app.run(
    async ([to, how]) => {
      const loaded = once(document, 'turbo:load');
      (await import('turbo')).visit(to ?? location.href, how);
      await loaded;
    },
    [path, options],
  );
}

const turbo = {
  head: '<meta name="turbo-refresh-method" content="morph"><meta name="turbo-prefetch" content="false">',
  library: 'turbo',
  page: (app, html) => `${app.head({ head: turbo.head })}<body>${html}`,
  async show(app, html) {
    const path = `/turbo-${++visits}`;
    app.serve(path, turbo.page(app, html));
    await replaceBody(app, '');
    await turboVisit(app, path);
  },
};

export const writers = {
  idiomorph: {
    kind: 'morph',
    library: 'idiomorph',
    show: replaceBody,
    write: (app, html) =>
      app.run(async (markup) => {
        const { Idiomorph } = await import('idiomorph');
        // The recipe of the guide to stacks, in the one case that needs it.
        document.activeElement.closest('[data-hasa-generated]')?.remove();
        await Idiomorph.morph($('main'), markup, { ignoreActiveValue: true });
      }, html),
  },

  morphdom: {
    kind: 'morph',
    library: 'morphdom',
    show: replaceBody,
    write: (app, html) =>
      app.run(async (markup) => {
        const { default: morphdom } = await import('morphdom');
        // As LiveView does, it leaves the text of the focused field alone.
        const onBeforeElUpdated = (from, to) => {
          if (from === document.activeElement && from.matches('input, textarea')) to.value = from.value;
          return true;
        };
        morphdom($('main'), markup, { onBeforeElUpdated });
      }, html),
  },

  "Alpine's morph": {
    kind: 'morph',
    library: 'alpine',
    show: replaceBody,
    write: (app, html) =>
      app.run((markup) => {
        // The recipe of the guide to stacks.
        for (const added of $('main').querySelectorAll('[data-hasa-generated]')) added.remove();
        return Alpine.morph($('main'), markup);
      }, html),
  },

  'a Turbo refresh': {
    ...turbo,
    kind: 'morph',
    async write(app, html) {
      app.serve(`/turbo-${visits}`, turbo.page(app, html));
      await app.run(() => {
        // With or without Hasa, Turbo empties even the focused field unless a page says this.
        window.keepTypedText ??= (event) => {
          const isText = event.target === document.activeElement && event.detail.attributeName === 'value';
          if (isText) event.preventDefault();
        };
        addEventListener('turbo:before-morph-attribute', keepTypedText);
      });
      await turboVisit(app, undefined, { action: 'replace' });
    },
  },

  "Turbo's Back": {
    ...turbo,
    kind: 'copy',
    async write(app, fromServer) {
      app.serve('/away', turbo.page(app, '<h1>Away</h1>'));
      // A page that came from the server, and not from the cache, has nothing in it unless the entry says so.
      app.serve(`/turbo-${visits}`, turbo.page(app, fromServer));
      await turboVisit(app, `/away?${visits}`);
      await app.run(async () => {
        const loaded = once(document, 'turbo:load');
        // Turbo copies the page that it left in a timer, which was set before this one.
        setTimeout(() => history.back());
        await loaded;
      });
    },
  },

  "htmx 2's Back": {
    kind: 'copy',
    library: 'htmx2',
    show: replaceBody,
    async write(app, fromServer) {
      app.serve('/away', '<h1>Away</h1>');
      app.serve(await app.run(() => location.pathname), `<body>${fromServer}`);
      await app.run(async () => {
        const { default: htmx } = await import('htmx2');
        const settled = once(document, 'htmx:afterSettle');
        await htmx.ajax('get', '/away', { target: 'body', push: '/away' });
        await settled;
        const restored = once(document, 'htmx:historyRestore');
        history.back();
        await restored;
      });
    },
  },

  'a clone': {
    kind: 'copy',
    show: replaceBody,
    write: (app) => app.run(() => $('main').replaceWith($('main').cloneNode(true))),
  },
};
