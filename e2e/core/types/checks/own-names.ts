import 'hasa/auto';
import {
  addBehavior,
  type BehaviorClassFor,
  closestBehavior,
  defineLazy,
  mix,
  query,
  registry,
  whenAttached,
} from 'hasa';
import type { Listbox, Selectable } from 'hasa/behaviors';
import { typeOf } from './same.js';

class Dragger {
  drag(): void {}
}

declare global {
  interface BehaviorNameMap {
    swipe: Dragger;
  }
  interface ReadyMadeEventMap {
    'later:open': CustomEvent<string>;
    'later:close': CustomEvent<string>;
  }
  interface BehaviorEventMap {
    'later:open': CustomEvent<number>;
  }
}

declare const element: HTMLElement;

// A ready-made name that the page declares has the page's type.
customElements.mixin('swipe', Dragger);
// @ts-expect-error -- not the class that the page declared
customElements.mixin('swipe', class {});
typeOf(element.behaviors.swipe).is<Dragger | undefined>(true);
typeOf(await whenAttached(element, 'swipe')).is<Dragger>(true);
typeOf(addBehavior(element, 'swipe')).is<Dragger | undefined>(true);
typeOf(closestBehavior(element, 'swipe')).is<Dragger | undefined>(true);
typeOf(query('swipe', 'listbox').rows[0]!).is<readonly [Element, Dragger, Listbox]>(true);
new (mix(HTMLElement).with('swipe', { forward: { swipe: ['drag'] } }))().drag();
element.addEventListener('later:open', ({ detail }) => typeOf(detail).is<number>(true));
element.addEventListener('later:close', ({ detail }) => typeOf(detail).is<string>(true));

// One that it does not declare takes any class, and keeps the ready-made type.
class Sorter {}
customElements.mixin('sortable', Sorter);
registry.replace('sortable', Sorter);
defineLazy('sortable', async () => ({ default: Sorter }));
// @ts-expect-error -- no class
customElements.mixin('sortable', {});
declare const selectable: BehaviorNameMap['selectable'];
typeOf(selectable).is<Selectable>(true);
typeOf(new (registry.get('selectable')!)(element as never)).is<Selectable & object>(true);

export function defineEverywhere<Name extends string>(name: Name, Class: BehaviorClassFor<Name>): void {
  registry.define(name, Class);
  customElements.mixin(name, Class);
  defineLazy(name, async () => Class);
}
