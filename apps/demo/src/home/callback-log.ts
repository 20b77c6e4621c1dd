import { type BehaviorName, lifecycle, registry } from 'hasa';

const CALLBACKS = [
  'firstConnectedCallback',
  'connectedCallback',
  'childrenReadyCallback',
  'disconnectedCallback',
  'removedCallback',
];

/** Swaps a defined behavior for one that also writes its callbacks to a list. */
export function logCallbacks(name: BehaviorName, list: Element): void {
  const write = (callback: string): void => {
    const item = document.createElement('li');
    item.append(Object.assign(document.createElement('b'), { textContent: name }), ` ${callback}`);
    list.append(item);
  };
  const Original = registry.get<string>(name)!;

  class Logged extends Original {
    constructor(element: never) {
      super(element);
      write('constructor');
      lifecycle(this, Object.fromEntries(CALLBACKS.map((callback) => [callback, () => write(callback)])));
    }
  }
  registry.replace<string>(name, Logged);
}
