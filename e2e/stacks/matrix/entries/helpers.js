export default [
  {
    name: 'field',
    setUp: () => {
      customElements.mixin(
        'flag',
        class {
          field = hasa.field(this, { defaultValue: 'no' });
          states = hasa.states(this, 'on');
          constructor() {
            hasa.on(this, 'click', () => {
              this.field.value = this.field.value === 'no' ? 'yes' : 'no';
              this.connectedCallback();
            });
          }
          connectedCallback() {
            this.states.on = this.field.value === 'yes';
          }
        },
      );
    },
    html: `<form><span has="flag" name="gift" tabindex="0">Gift</span>
      <select name="size"><option>S</option><option selected="">M</option></select></form>`,
    act: (page) => page.getByText('Gift').click(),
    state: () => [$('[name=gift]').dataset.flagStates ?? '', ...new FormData($('form')).values()],
    expected: ['on', 'yes', 'M'],
    next: (page) => page.getByText('Gift').click(),
    expectedNext: ['', 'no', 'M'],
  },
];
