// Five controllers that most Stimulus apps have, as behaviors. Each is on the page three times: an outer one, one
// nested in it, and a repeat of the outer one. Using one must leave the other two alone.

import { expect, test } from '../../support/shared-tab.js';
import { stopTheClock } from './open.js';

async function open(app, partial, define) {
  await app.open(partial('outer', partial('inner', '')) + partial('repeat', ''));
  await app.run(define);
}

test('a dropdown opens by its button, and closes by Escape or a click outside', async ({ app, page }) => {
  const partial = (name, inside) => `<div has="dropdown"
    does="click->dropdown#close:outside keydown.esc@window->dropdown#close">
    <button does="dropdown#toggle">${name}</button>
    <div dropdown-ref="panel" id="${name}" hidden>Panel ${inside}</div></div>`;
  await open(app, partial, () => {
    class Dropdown {
      refs = hasa.refs(this, { panel: HTMLElement });
      constructor() {
        hasa.actions(this, 'toggle', 'close');
      }
      toggle() {
        this.refs.panel.hidden = !this.refs.panel.hidden;
      }
      close() {
        this.refs.panel.hidden = true;
      }
    }
    customElements.mixin('dropdown', Dropdown);
  });
  const opened = () => app.run(() => $$('[id]:not([hidden])').map(({ id }) => id));
  await page.getByRole('button', { name: 'outer' }).click();
  await page.getByRole('button', { name: 'inner' }).click();
  expect(await opened()).toEqual(['outer', 'inner']);
  await page.getByRole('button', { name: 'repeat' }).click();
  expect(await opened()).toEqual(['repeat']);
  await page.keyboard.press('Escape');
  expect(await opened()).toEqual([]);
});

test('a character count follows its own field, with a limit and a class from markup', async ({
  app,
  page,
}) => {
  const partial = (
    name,
    inside,
  ) => `<div has="count" data-count-limit="${name.length}" data-count-over-class="over">
    ${inside}<textarea aria-label="${name}" data-count-ref="field" does="count#update"></textarea>
    <output data-count-ref="left"></output></div>`;
  await open(app, partial, () => {
    class Count {
      props = hasa.props(this, { limit: Number, overClass: String });
      refs = hasa.refs(this, { field: HTMLTextAreaElement, left: HTMLOutputElement });
      constructor() {
        hasa.actions(this, 'update');
      }
      connectedCallback() {
        this.update();
      }
      update() {
        const left = this.props.limit - this.refs.field.value.length;
        this.refs.left.value = left;
        this.refs.left.classList.toggle(this.props.overClass, left < 0);
      }
    }
    customElements.mixin('count', Count);
  });
  await page.getByLabel('inner').pressSequentially('Too long');
  await expect(page.locator('output')).toHaveText(['-3', '5', '6']);
  await expect(page.locator('.over')).toHaveText(['-3']);
});

test('a live search waits for a pause, and Enter sends no form', async ({ app, page }) => {
  const partial = (name, inside) => `<div has="live-search" live-search-url="/${name}">${inside}
    <form does="live-search#run:prevent"><input aria-label="${name}" does="live-search#run:debounce-200"></form></div>`;
  await open(app, partial, () => {
    class LiveSearch {
      props = hasa.props(this, { url: String });
      constructor() {
        hasa.actions(this, 'run');
      }
      run({ type }, { element }) {
        log.push(`${type} ${this.props.url}?q=${(element.form ?? element)[0].value}`);
      }
    }
    customElements.mixin('live-search', LiveSearch);
  });
  await stopTheClock(app);
  await page.getByLabel('inner').pressSequentially('lima');
  expect(await app.logOf(() => elapse(199))).toEqual([]);
  expect(await app.logOf(() => elapse(1))).toEqual(['input /inner?q=lima']);
  await page.getByLabel('outer').press('Enter');
  expect(await app.run(() => take())).toEqual(['submit /outer?q=']);
});

test('a rating takes its value from params, and the behavior around it hears', async ({ app, page }) => {
  const star = (name, value) =>
    `<button does="rating#pick" data-rating-value-param="${value}">${name} ${value}</button>`;
  const partial = (name, inside) => `<div has="review" id="${name}" does="rating:change->review#save:stop">
    ${inside}<p has="rating">${star(name, 1)}${star(name, 2)}</p></div>`;
  await open(app, partial, () => {
    class Rating {
      constructor() {
        hasa.actions(this, { pick: (_event, { params }) => hasa.emit(this, 'change', params.value) });
      }
    }
    class Review {
      constructor(element) {
        hasa.actions(this, { save: ({ detail }) => log.push([element.id, detail]) });
      }
    }
    customElements.mixin('rating', Rating);
    customElements.mixin('review', Review);
  });
  await page.getByText('inner 2').click();
  await page.getByText('repeat 1').click();
  expect(await app.run(() => take())).toEqual([
    ['inner', 2],
    ['repeat', 1],
  ]);
});

test('a task list counts its own rows as they come and go', async ({ app, page }) => {
  const partial = (name, inside) => `<div has="tasks"><output tasks-ref="count"></output>${inside}
    <template tasks-ref="template"><button tasks-ref="rows" does="tasks#finish">Finish ${name}</button></template>
    <button does="tasks#add">Add ${name}</button></div>`;
  await open(app, partial, () => {
    class Tasks {
      refs = hasa.refs(this, {
        count: HTMLOutputElement,
        template: HTMLTemplateElement,
        rows: [HTMLElement],
      });
      constructor() {
        hasa.actions(this, 'add', 'finish');
      }
      add(_event, { element }) {
        element.before(this.refs.template.content.cloneNode(true));
      }
      finish(_event, { element }) {
        element.remove();
      }
      refConnectedCallback() {
        this.refs.count.value = this.refs.rows.length;
      }
      refDisconnectedCallback() {
        this.refConnectedCallback();
      }
    }
    customElements.mixin('tasks', Tasks);
  });
  for (const name of ['inner', 'inner', 'outer']) await page.getByText(`Add ${name}`).click();
  await expect(page.locator('output')).toHaveText(['1', '2', '0']);
  await page.getByText('Finish inner').first().click();
  await expect(page.locator('output')).toHaveText(['1', '1', '0']);
});
