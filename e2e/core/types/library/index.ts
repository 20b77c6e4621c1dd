import { children, connection, emit, field, mix, on, props, refs, registry, shadow, states } from 'hasa';

/** Private and protected members, and every helper's result in a field. */
export class Counter {
  readonly props = props(this, { step: { type: Number, default: 1 }, axis: ['x', 'y'] });
  readonly refs = refs(this, { total: HTMLOutputElement });
  readonly states = states(this, 'busy');
  readonly field = field(this);
  protected readonly shadow = shadow(this);
  protected readonly children = children(this);
  protected readonly connection = connection(this);
  private count = 0;
  #clicks = 0;

  constructor(protected readonly element: HTMLTableRowElement) {}

  add(): number {
    return (this.count += this.props.step) + this.#clicks++;
  }
}

export class Store<Item> {
  readonly props = props(this, { limit: Number });
  readonly items: Item[] = [];
}

export function makeToggle<const Mode extends string>(...modes: [Mode, ...Mode[]]) {
  return class {
    readonly props = props(this, { delay: Number });
    mode: Mode = modes[0];
  };
}
export class Theme extends makeToggle('light', 'dark') {}

export class CounterElement extends mix(HTMLElement).with('counter', { forward: { counter: ['add'] } }) {
  protected twice(): number {
    return this.add() + this.behaviors.counter.add();
  }
}

export const mixer = mix(HTMLElement);

type Constructor<Instance = object> = new (...args: any[]) => Instance;

export const withStore = <Base extends Constructor<HTMLElement>>(Base: Base) => mix(Base).with('store');

const counting = <Base extends Constructor>(Base: Base) =>
  class extends Base {
    readonly counting = props(this, { step: { type: Number, default: 1 } });
    total = 0;

    constructor(...args: any[]) {
      super(...args);
      on(this, 'click', () => emit(this, 'count', (this.total += this.counting.step)));
    }
  };

export class Layered extends counting(Object) {
  readonly props = props(this, { label: String });
}

const behavior = (name: string) => (Class: Constructor, context: ClassDecoratorContext) =>
  context.addInitializer(() => registry.define(name, Class));

const listens = (type: string) => (method: () => void, context: ClassMethodDecoratorContext<object>) =>
  context.addInitializer(function () {
    on(this, type, () => method.call(this));
  });

@behavior('decorated')
export class Decorated {
  accessor presses = 0;

  @listens('click')
  press(): void {
    emit(this, 'press', ++this.presses);
  }
}

declare global {
  interface BehaviorNameMap {
    counter: Counter;
    store: Store<Date>;
    theme: Theme;
  }
}
