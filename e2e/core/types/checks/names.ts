import 'hasa/global';
import { addBehavior, behaviorsOf, closestBehavior, hasBehaviors, mix, registry } from 'hasa';
import { typeOf } from './same.js';

class Row {
  size = 1;
  constructor(readonly element: HTMLTableRowElement) {}
  sort(): void {}
}

class Clock {
  size = 'big';
  tick(): number {
    return 1;
  }
}

declare global {
  interface BehaviorNameMap {
    row: Row;
    clock: Clock;
  }
}

customElements.mixin('row', Row);
registry.define('undeclared', class {});
// @ts-expect-error -- not the class that the name is declared with
customElements.mixin('row', Clock);

declare const element: HTMLDivElement;
typeOf(element.behaviors.row).is<Row | undefined>(true);
typeOf(closestBehavior(element, 'clock')).is<Clock | undefined>(true);
// @ts-expect-error -- misspelt
typeOf(behaviorsOf(element).rwo);
// @ts-expect-error -- misspelt
addBehavior(element, 'rwo');

if (hasBehaviors(element, 'row', 'clock')) {
  typeOf(element.behaviors.row).is<Row>(true);
  typeOf(element.behaviors.clock).is<Clock>(true);
  typeOf(element.align).is<string>(true);
}

class Inner extends mix(HTMLElement).with('row') {
  static observedAttributes = ['a'];
  protected secret = 1;

  check(): void {
    typeOf(this.behaviors.row).is<Row>(true);
    typeOf(this.behaviors.clock).is<Clock | undefined>(true);
  }
}

class Outer extends mix(Inner).with('clock') {
  override check(): void {
    typeOf(this.behaviors.row).is<Row>(true);
    typeOf(this.behaviors.clock).is<Clock>(true);
    typeOf(this.secret).is<number>(true);
  }
}
typeOf(Outer.observedAttributes).is<string[]>(true);
customElements.define('my-outer', Outer);

class Both extends mix(HTMLElement).with('row', 'clock', {
  forward: { row: ['sort', 'size'], clock: ['size'] },
  prefer: { size: 'clock' },
}) {}
new Both().sort();
typeOf(new Both().size).is<string>(true);
// @ts-expect-error -- not forwarded
new Both().tick();

// @ts-expect-error -- misspelt
mix(HTMLElement).with('rwo');
// @ts-expect-error -- no such member
mix(HTMLElement).with('row', { forward: { row: ['tick'] } });
// @ts-expect-error -- no element class
mix(Date);
