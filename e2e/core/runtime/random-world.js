// Runs in the page. Plays steps on a few elements, and checks the runtime against what the DOM says should be.

const NAMES = ['a', 'b', 'c'];
const REQUIRES = { a: [], b: [], c: ['a'] };
const SIZE = 6;

/** Gives the faults found, and how many callbacks ran. */
export async function playAll(scenarios) {
  const all = { faults: [], calls: 0 };
  for (const scenario of scenarios) {
    const { faults, calls } = await play(scenario);
    all.faults.push(...faults);
    all.calls += calls;
  }
  return all;
}

async function play({ steps, reactions }) {
  const faults = [];
  const instances = [];
  const registry = new hasa.BehaviorRegistry();
  const stage = document.body.appendChild(document.createElement('main'));
  const elements = Array.from({ length: SIZE }, () => stage.appendChild(document.createElement('div')));
  const shadows = new Map();
  let calls = 0;
  registry.observe(stage);

  const isInside = (node, ancestor) =>
    !!node && (node === ancestor || isInside(node.parentNode ?? node.host, ancestor));
  const put = (element, parent) => isInside(parent, element) || parent.append(element);
  const actions = {
    insert: (element) => stage.prepend(element),
    remove: (element) => element.remove(),
    move: (element, { other }) => put(element, elements[other]),
    shadow(element, { other }) {
      const mode = other % 2 ? 'open' : 'closed';
      if (!shadows.has(other)) shadows.set(other, elements[other].attachShadow({ mode }));
      put(element, shadows.get(other));
    },
    has: (element, { names }) => element.setAttribute('has', names.join(' ')),
    attribute: (element, { other }) =>
      other ? element.setAttribute('x', other) : element.removeAttribute('x'),
    define: (_, { name }) => registry.get(name) ?? registry.define(name, makeClass(name)),
    replace: (_, { name }) => registry.replace(name, makeClass(name)),
    undefine: (_, { name }) => registry.undefine(name),
    read: (element) => element.behaviors,
    flush: () => registry.flush(),
    throw() {
      throw new Error('On purpose');
    },
  };
  const act = (step) => actions[step.action](elements[step.element], step);

  function makeClass(name) {
    return class {
      static observedAttributes = ['x'];
      static requires = REQUIRES[name];
      name = name;
      x = null;
      history = '';

      constructor(element) {
        this.element = element;
        instances.push(this);
        this.#note('n');
      }
      attributeChangedCallback(_name, old, value) {
        if (old !== this.x) faults.push(`${name} heard ${old} → ${value} after ${this.x}`);
        this.x = value;
        this.#note('x');
      }
      firstConnectedCallback() {
        this.#note('f');
      }
      connectedCallback(element) {
        if (!element.isConnected) faults.push(`${name} connected while its element was not`);
        if (this.x !== element.getAttribute('x')) faults.push(`${name} connected with a stale attribute`);
        this.#note('c');
      }
      childrenReadyCallback() {
        this.#note('y');
      }
      connectedMoveCallback() {
        this.#note('m');
      }
      disconnectedCallback() {
        this.#note('d');
      }
      removedCallback() {
        this.#note('r');
      }

      #note(letter) {
        if (this.running) faults.push(`${name} got ${letter} inside another callback`);
        this.history += letter;
        const reaction = reactions[calls++];
        // A failed constructor leaves no instance, which the model does not follow.
        if (!reaction || (letter === 'n' && reaction.action === 'throw')) return;
        this.running = true;
        try {
          act(reaction);
        } finally {
          this.running = false;
        }
      }
    };
  }

  /** The model: what is connected follows from the DOM and the definitions alone. */
  function expected(element) {
    const listed = element.isConnected ? (element.getAttribute('has') ?? '').split(' ') : [];
    const usable = (name) => registry.get(name) && REQUIRES[name].every(usable);
    return NAMES.filter(
      (name) =>
        usable(name) &&
        listed.some((each) => each === name || (registry.get(each) && REQUIRES[each].includes(name))),
    );
  }

  async function check() {
    await settle();
    for (const [index, element] of elements.entries()) {
      const live = instances.filter((each) => each.element === element && /c[xym]*$/.test(each.history));
      const names = live
        .map(({ name }) => name)
        .sort()
        .join();
      if (names !== expected(element).join())
        faults.push(`${index} has [${names}], not [${expected(element)}]`);
      for (const each of live) {
        if (each.constructor !== registry.get(each.name)) faults.push(`${index} has an old ${each.name}`);
        if (each.x !== element.getAttribute('x'))
          faults.push(`${each.name} on ${index} has a stale attribute`);
        if (!each.history.includes('y')) faults.push(`${each.name} on ${index} never had its children ready`);
      }
    }
    for (const { name, history } of instances) {
      const orderly = /^nx*(fx*(c[xym]*dx*)*)?(r|(?<=f.*)c[xym]*)?$/.test(history) && !/y.*y/.test(history);
      if (!orderly) faults.push(`${name} had the callbacks ${history}`);
    }
  }

  for (const name of ['a', 'b']) actions.define(null, { name });
  for (const step of steps) {
    if (step.action === 'check') await check();
    else act(step);
  }
  await check();
  reactions = [];
  stage.remove();
  await check();
  for (const error of errors.splice(0)) if (error.cause?.message !== 'On purpose') faults.push(error.message);
  return { faults, calls };
}
