import { expect, test, violations } from '../../support/shared-tab.js';
import { codes, open } from './open.js';

/** Each way for a host to be a field. They must act alike. */
const KINDS = { 'a plain element': 'span', 'a custom element that lends its internals': 'my-field' };

async function start(app, body, options = () => ({})) {
  await open(app, body);
  await app.run(`window.optionsFor = ${options}; 0`);
  await app.logOf(() => {
    window.data = () => [...new URLSearchParams(new FormData($('form')))].map((entry) => entry.join('='));
    addEventListener('submit', (event) => (event.preventDefault(), log.push('submit')));
    define('a', (self) => (window.field = hasa.field(self, optionsFor(self))), {
      formResetCallback: () => log.push(`reset ${field.value}`),
      formDisabledCallback: (disabled) => log.push(`disabled ${disabled}`),
    });
    class MyField extends HTMLElement {
      static formAssociated = true;
      constructor() {
        super();
        hasa.lendInternals(this, this.attachInternals());
      }
    }
    customElements.define('my-field', MyField);
  });
}

for (const [kind, tag] of Object.entries(KINDS)) {
  const host = (rest = '') =>
    `<${tag} id="h" has="a" name="stars" tabindex="0" role="textbox" ${rest}>*</${tag}>`;

  test.describe(kind, () => {
    test('submits its name and value in its place, and is in form.elements', async ({ app }) => {
      await start(app, `<form><input name="x">${host('value="3"')}<input name="y"></form>`);
      const log = await app.logOf(async () => {
        log.push(data(), $('form').elements.length, !!$('form').elements.stars, field.form === $('form'));
        for (const value of ['a\nb', ['1', '2'], [], null, '']) {
          field.value = value;
          log.push(data().slice(1, -1));
        }
        h.setAttribute('name', 'score');
        await settle();
        log.push(data()[1], $$('select').length);
      });
      const standIns = tag === 'span' ? 1 : 0;
      expect(log).toEqual([
        ['x=', 'stars=3', 'y='],
        3,
        true,
        true,
        ['stars=a\nb'],
        ['stars=1', 'stars=2'],
        [],
        [],
        ['stars='],
        'score=',
        standIns,
      ]);
    });

    test('blocks a submit while it is invalid, and gets the focus', async ({ app, page }) => {
      await start(app, `<form>${host('required')}<button>Send</button></form>`, () => ({
        validate: (value) => (value === '1' ? 'Too low' : undefined),
      }));
      await app.run(() => h.addEventListener('invalid', () => log.push('invalid')));
      await page.getByRole('button').click();
      await expect(page.locator('#h')).toBeFocused();
      expect(await app.run(() => [take(), field.validity.valueMissing])).toEqual([['invalid'], true]);
      expect(
        await app.run(() => ((field.value = '1'), [$('form').checkValidity(), field.validationMessage])),
      ).toEqual([false, 'Too low']);
      expect(
        await app.run(() => ((field.value = '2'), field.setCustomValidity('Taken'), field.checkValidity())),
      ).toBe(false);
      await app.logOf(() => field.setCustomValidity(''));
      await page.getByRole('button').press('Enter');
      expect(await app.run(() => take())).toEqual(['submit']);
    });

    test('goes back to its default at a reset, unless that is canceled', async ({ app, page }) => {
      await start(app, `<form>${host('value="3"')}<button type="reset">Reset</button></form>`);
      const log = await app.logOf(() => {
        field.value = '5';
        addEventListener('reset', (event) => event.preventDefault(), { once: true });
        $('form').reset();
        log.push(data());
        $('form').addEventListener('reset', (event) => event.stopPropagation(), { once: true });
        $('form').reset();
        log.push(data());
        field.value = '4';
      });
      expect(log).toEqual([['stars=5'], 'reset 3', ['stars=3']]);
      await page.getByRole('button').click();
      expect(await app.run(() => [take(), data()])).toEqual([['reset 3'], ['stars=3']]);
    });

    test('is disabled by a fieldset or by its attribute', async ({ app }) => {
      await start(app, `<form><fieldset id="set">${host('required')}</fieldset></form>`);
      const log = await app.logOf(() => {
        set.disabled = true;
        log.push(field.disabled, data(), $('form').checkValidity());
      });
      expect(log).toEqual([true, [], true, 'disabled true']);
      expect(await app.logOf(() => (set.disabled = false))).toEqual(['disabled false']);
      expect(await app.logOf(() => h.toggleAttribute('disabled'))).toEqual(['disabled true']);
      expect(await app.run(() => data())).toEqual([]);
    });

    for (const [how, markup] of [
      ['names its id', `<label for="h"><b>Stars</b></label>${host()}`],
      ['is around it', `<label><b>Stars</b> ${host()}</label>`],
    ]) {
      test(`is focused and clicked once by a label that ${how}`, async ({ app, page }) => {
        await start(app, `<form>${markup}</form>`);
        await app.run(() => h.addEventListener('click', () => log.push('click')));
        await page.getByText('Stars').click();
        await expect(page.locator('#h')).toBeFocused();
        await page.locator('#h').click();
        expect(await app.run(() => [take(), field.labels.length])).toEqual([['click', 'click'], 1]);
      });
    }

    test('follows its form attribute, and leaves the form with its behavior', async ({ app }) => {
      await start(
        app,
        `<form id="f"></form><div id="d"><label for="h">Stars</label>${host('form="f" value="1"')}</div>`,
      );
      expect(await app.run(() => data())).toEqual(['stars=1']);
      const [left, html] = await app.run(() => (hasa.removeBehavior(h, 'a'), [data(), d.innerHTML]));
      expect(left).toEqual([]);
      expect(html).toBe(`<label for="h">Stars</label>${host('form="f" value="1"').replace(' has="a"', '')}`);
    });

    test('mirrors an input in its shadow root', async ({ app, page }) => {
      const input = '<template id="t"><input id="i" type="email" value="a@b.c"></template>';
      const body = `${input}<form><fieldset id="set"><label for="h">Mail</label><${tag} id="h" has="a" name="mail"></${tag}></fieldset></form>`;
      await start(app, body, (self) => ({ input: (window.inner = hasa.shadow(self, t).byId('i')) }));
      await page.getByText('Mail').click();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.type('nope');
      expect(await app.run(() => [data(), field.validity.typeMismatch, $('form').checkValidity()])).toEqual([
        ['mail=nope'],
        true,
        false,
      ]);
      expect(await app.run(() => ($('form').reset(), [data(), inner.value]))).toEqual([
        ['mail=a@b.c'],
        'a@b.c',
      ]);
      expect(await app.run(() => ((field.value = 'x@y.z'), inner.value))).toBe('x@y.z');
      await app.logOf(() => (set.disabled = true));
      expect(await app.run(() => [inner.disabled, inner.ariaLabelledByElements[0].textContent])).toEqual([
        true,
        'Mail',
      ]);
      await app.logOf(() => (set.disabled = false));
      expect(await app.run(() => inner.disabled)).toBe(false);
    });
  });
}

const STARS = '<span id="h" has="a" name="stars" value="3" tabindex="0" role="textbox">*</span>';

test('a label names a plain host, and its stand-in is no tab stop and no fault to axe', async ({
  app,
  page,
}) => {
  await start(app, `<form><label for="h">Stars</label>${STARS}<button>Send</button></form>`);
  await page.getByRole('textbox', { name: 'Stars' }).press('Tab');
  await expect(page.getByRole('button')).toBeFocused();
  expect(await violations(page)).toEqual([]);
});

test('the value goes with a host that moves, is restored from HTML, or is morphed', async ({ app }) => {
  await start(app, `<form id="f">${STARS}<input name="x"></form>`);
  const log = await app.logOf(async () => {
    const { Idiomorph } = await import('idiomorph');
    const original = `${h.outerHTML}<input name="x">`;
    const steps = [
      () => (f.elements.stars.value = '4'),
      () => f.append(h),
      () => Idiomorph.morph(f, original, { morphStyle: 'innerHTML' }),
      () => f.setHTMLUnsafe(f.innerHTML),
    ];
    for (const step of steps) {
      step();
      await settle();
      log.push(data().join('&'));
    }
  });
  expect(log).toEqual(['stars=4&x=', 'x=&stars=4', 'stars=4&x=', 'stars=4&x=']);
});

test('a mirrored checkbox submits only while checked, and validate may read the form', async ({
  app,
  page,
}) => {
  await start(
    app,
    '<form><span has="a" name="ok"><input type="checkbox" value="yes"></span></form>',
    (self) => ({
      input: () => self.element.firstChild,
      validate: () => (window.field?.form ? undefined : 'No form'),
    }),
  );
  expect(await app.run(() => data())).toEqual([]);
  await page.getByRole('checkbox').check();
  expect(await app.run(() => [data(), field.validity.valid])).toEqual([['ok=yes'], true]);
});

test('a native control as the host, and internals that are not for forms, are clear errors', async ({
  app,
}) => {
  await start(app, '<input has="a"><my-plain></my-plain>');
  await app.run(() => {
    class Plain extends HTMLElement {
      lent = hasa.lendInternals(this, this.attachInternals());
    }
    customElements.define('my-plain', Plain);
  });
  expect(await codes(app)).toEqual(['invalid-host', 'invalid-internals']);
});

test('hosts that swap places submit in the new order, and a morph loses no select beside one', async ({
  app,
}) => {
  const body = '<span id="g" has="a" name="gift"></span><span id="h" has="a" name="wrap"></span>';
  await start(app, `<form id="f">${body}<select name="size"><option>M</option></select></form>`);
  const log = await app.logOf(async (hosts) => {
    const { default: morphdom } = await import('morphdom');
    g.before(h);
    await settle();
    log.push(data());
    morphdom(f, `<form id="f">${hosts}<select name="size"><option>L</option></select></form>`);
    await settle();
    log.push(data());
  }, body);
  expect(log).toEqual([
    ['wrap=', 'gift=', 'size=M'],
    ['gift=', 'wrap=', 'size=L'],
  ]);
});

test('a new value in a morph wins, and typed text outlives a morph that brings none', async ({
  app,
  page,
}) => {
  const markup = (value) => `<span id="h" has="a" name="n" value="${value}"><input></span>`;
  await start(app, `<form id="f">${markup('one')}</form>`, (self) => ({ input: self.element.firstChild }));
  await page.getByRole('textbox').fill('typed');
  const morph = (value) =>
    app.logOf(async (html) => {
      await (await import('idiomorph')).Idiomorph.morph(f, html, { morphStyle: 'innerHTML' });
      await settle();
      log.push($('input').value, data());
    }, markup(value));
  expect(await morph('one')).toEqual(['typed', ['n=typed']]);
  expect(await morph('two')).toEqual(['reset two', 'two', ['n=two']]);
});

test('a mirrored password is not written into the HTML', async ({ app, page }) => {
  await start(app, '<form><span has="a" name="n"><input type="password"></span></form>', (self) => ({
    input: self.element.firstChild,
  }));
  await page.locator('input').fill('hunter2');
  expect(await app.run(() => [data(), $('span').outerHTML.includes('hunter2')])).toEqual([
    ['n=hunter2'],
    false,
  ]);
});

test('a disabled field has no message, and a mirrored one has its default right after a reset', async ({
  app,
}) => {
  await start(
    app,
    '<form><span id="h" has="a" name="n" value="3" required><input></span></form>',
    (self) => ({
      input: self.element.firstChild,
    }),
  );
  const log = await app.logOf(() => {
    field.value = '5';
    $('form').reset();
    log.push(field.value);
    field.value = '';
    h.toggleAttribute('disabled');
    log.push(field.validationMessage, field.validity.valueMissing, field.checkValidity());
  });
  expect(log).toEqual(['reset 3', '3', '', false, true, 'disabled true']);
});

test('lent internals take the validity of a mirrored input beside the host', async ({ app }) => {
  await start(app, '<form><my-field has="a" name="n"></my-field><input form="none" required></form>', () => ({
    input: $('input'),
  }));
  expect(await app.run(() => [$('form').checkValidity(), field.validity.valueMissing])).toEqual([
    false,
    true,
  ]);
});

test('a label that comes later, or is pointed at the host, names it', async ({ app, page }) => {
  await start(app, `<form>${STARS}</form><p></p>`);
  await app.run(() => $('p').insertAdjacentHTML('beforeend', '<label id="l" for="h">Stars</label>'));
  await expect(page.getByRole('textbox')).toHaveAccessibleName('Stars');
  await app.run(() => (l.htmlFor = 'other'));
  await expect(page.getByRole('textbox')).toHaveAccessibleName('');
});

test('many fields in one parent make no observer each, and a few records each', async ({ app }) => {
  await start(app, '<form id="f"></form>');
  const { observers, records } = await app.run(async () => {
    const counts = { observers: 0, records: 0 };
    window.MutationObserver = class extends MutationObserver {
      constructor(callback) {
        super((heard) => ((counts.records += heard.length), callback(heard)));
        counts.observers++;
      }
    };
    f.innerHTML = '<span has="a" name="n"></span>'.repeat(500);
    await settle();
    return counts;
  });
  expect(await app.run(() => data().length)).toBe(500);
  expect(observers).toBeLessThan(5);
  expect(records).toBeLessThan(2000);
});
