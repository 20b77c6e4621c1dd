/** Every name that these specs use. */
export const NAMES = ['listbox', 'tabs', 'carousel', 'autoplay'];

export const FRUIT = ['Apple', 'Banana', 'Cherry', 'Date', 'Elderberry'];

/** A list with the id `list`. An item that is not markup already becomes an `li`. */
export function list(attributes, items = FRUIT) {
  const markup = items.map((item) => (item.startsWith('<') ? item : `<li>${item}</li>`));
  return `<ul id="list" aria-label="Fruit" ${attributes}>${markup.join('')}</ul>`;
}

/** A carousel with the id `show`, whose list has the id `list`. */
export function carousel(attributes = 'has="carousel"', slides = ['One', 'Two', 'Three']) {
  const markup = slides.map((slide) => `<div style="height:200px">${slide}</div>`).join('');
  return `<section id="show" aria-label="Photos" style="width:400px" ${attributes}><div id="list" has="slides">${markup}</div></section>`;
}

/**
 * Opens a page with the list behaviors. It has `of(selector)`, an element's `selectable`, and logs each change
 * as the selected texts, with "by user" after them if so.
 */
export async function open(app, body, { names = NAMES, ...options } = {}) {
  await app.open(body, options);
  await app.run(async (entries) => {
    window.of = (selector = '#list') => $(selector).behaviors.selectable;
    window.texts = (items) => items.map((item) => item.textContent);
    window.pristine = document.body.innerHTML;
    addEventListener('selectable:change', ({ detail }) =>
      log.push(texts(detail.selectedItems).join() + (detail.byUser ? ' by user' : '')),
    );
    for (const name of entries) await import(`hasa/define/${name}`);
    await settle();
  }, names);
}

/** The texts of the items that the page shows as selected, joined by commas. */
export function selected(app, selector = '#list') {
  return app.run(async (list) => {
    await settle();
    const states = '[aria-selected=true], [aria-checked=true], [aria-current]';
    return texts([...$(list).children].filter((item) => item.matches(states))).join();
  }, selector);
}

/** Presses keys one by one, and gives what is selected after each. */
export async function press(page, app, ...keys) {
  const seen = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    seen.push(await selected(app));
  }
  return seen;
}

/** The id of the focused element, or else its text. */
export function focused(app) {
  return app.run(
    () => document.activeElement.id.replace(/^hasa-.*/, '') || document.activeElement.textContent,
  );
}

/** Presses keys one by one, and gives those that nothing prevented. */
export async function passedOn(page, app, ...keys) {
  await app.run(() => {
    window.passed = [];
    window.onkeydown = ({ key, defaultPrevented }) => {
      if (!defaultPrevented && !/^(Shift|Control|Alt)$/.test(key)) passed.push(key);
    };
  });
  for (const key of keys) await page.keyboard.press(key);
  return app.run(() => passed);
}

/** Replaces the page's timers with ones that `advance(milliseconds)` runs. */
export const FAKE_TIMERS = `<script>
  {
    const timers = new Map();
    let now = 0, count = 0;
    window.setTimeout = (run, delay = 0) => (timers.set(++count, { run, at: now + delay }), count);
    window.clearTimeout = (id) => timers.delete(id);
    window.advance = (time) => {
      const end = now + time;
      for (let due; (due = [...timers].filter(([, { at }]) => at <= end).sort((a, b) => a[1].at - b[1].at)[0]); ) {
        timers.delete(due[0]);
        now = due[1].at;
        due[1].run();
      }
      now = end;
    };
  }
</script>`;

/** The texts of the panels whose content can be seen, joined by commas. */
export function shownPanels(app) {
  return app.run(async () => {
    await settle();
    const shown = $$('[role=tabpanel]').filter((panel) => panel.checkVisibility() && !panel.hidden);
    return shown.map((panel) => panel.firstChild.textContent.trim()).join();
  });
}
