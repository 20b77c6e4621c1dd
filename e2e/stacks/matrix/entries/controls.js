const modal = (tag, attributes) => ({
  name: 'modal',
  title: `on a ${tag}`,
  html: `<button type="button" commandfor="box" command="--show">Edit</button>
    <${tag} id="box" has="modal" ${attributes}><h2>Address</h2><input aria-label="Street"></${tag}>`,
  act: (page) => page.getByText('Edit').click(),
  state: () => {
    const box = $('#box');
    return {
      isOpen: box.behaviors.modal.open,
      isShown: box.matches(':modal, :popover-open'),
      classes: [...box.classList].sort().join(' '),
      name: box.ariaLabelledByElements?.[0]?.textContent ?? '',
      isPageFree: !$(':modal, [inert]') && getComputedStyle($('html')).overflow === 'visible',
    };
  },
  expected: { isOpen: true, isShown: true, classes: 'box in', name: 'Address', isPageFree: false },
  typeIn: '[aria-label=Street]',
  next: (page) => page.keyboard.press('Escape'),
  expectedNext: { isOpen: false, isShown: false, classes: 'box', name: '', isPageFree: true },
});

const CLASSES = 'class="box" modal-open-class="in"';

export default [
  modal('dialog', CLASSES),
  modal('div', `${CLASSES} hidden=""`),
  {
    name: 'focus-lock',
    html: `<button type="button" commandfor="box" command="--lock">Edit</button>
      <div id="box" has="focus-lock"><input aria-label="Street">
      <button type="button" commandfor="box" command="--unlock">Done</button></div>`,
    async act(page) {
      await page.getByText('Edit').click();
      for (let times = 2; times--;) await page.keyboard.press('Tab');
    },
    state: () => {
      $('[data-ping]').focus();
      return [$('#box').behaviors['focus-lock'].active, $('#box').contains(document.activeElement)];
    },
    expected: [true, true],
    typeIn: '[aria-label=Street]',
    next: (page) => page.getByText('Done').click(),
    expectedNext: [false, false],
  },
  {
    name: 'focusable',
    html: '<article has="focusable">News</article>',
    act: (page) => page.getByText('News').click(),
    state: () => $('article').tabIndex,
    expected: 0,
  },
  {
    name: 'disableable',
    html: `<form><section has="disableable" disableable-subtree="" disabled="">
      <a href="#terms">Terms</a><input aria-label="Coupon" name="coupon" value="a"></section>
      <input aria-label="Code" name="code" value="b"></form>`,
    act: (page) => page.getByLabel('Code').click(),
    state: () => [$('a').ariaDisabled, $('a').tabIndex, ...new FormData($('form')).keys()],
    expected: ['true', -1, 'code'],
  },
  {
    name: 'button',
    setUp: () => addEventListener('click', ({ target }) => (window.clicked = target.textContent)),
    html: '<span has="button">Archive</span><span has="button" disabled="">Delete</span>',
    async act(page) {
      await page.evaluate(() => void (window.clicked = ''));
      await page.getByText('Archive').focus();
    },
    state: () => [clicked, ...$$('span').map((each) => `${each.role} ${each.tabIndex} ${each.ariaDisabled}`)],
    expected: ['', 'button 0 null', 'button -1 true'],
    next: (page) => page.getByText('Archive').press('Space'),
    expectedNext: ['Archive', 'button 0 null', 'button -1 true'],
  },
  {
    name: 'submit-button',
    setUp: () => {
      window.sent = [];
      const note = (event) => {
        event.preventDefault();
        sent.push(`${new URLSearchParams(new FormData(event.target, event.submitter))}`);
      };
      addEventListener('submit', note, { capture: true });
    },
    html: `<form><input aria-label="Code" name="code" value="b">
      <span has="submit-button" name="plan" value="monthly">Subscribe</span></form>`,
    async act(page) {
      await page.evaluate(() => void (window.sent = []));
      await page.getByText('Subscribe').click();
    },
    state: () => [$('span').role, ...sent],
    expected: ['button', 'code=b&plan=monthly'],
    next: (page) => page.getByLabel('Code').press('Enter'),
    expectedNext: ['button', 'code=b&plan=monthly', 'code=b&plan=monthly'],
  },
];
