import { behaviorsOf, field, registry } from 'hasa';
import { measurer } from './workloads.ts';

class Item {
  readonly field = field(this);
}
registry.define('item', Item);

declare global {
  interface BehaviorNameMap {
    item: Item;
  }
}

export const measure = measurer({
  markup: (value) => `<span has="item" name="item" value="${value}"></span>`,
  write: (host, value) => (behaviorsOf(host).item!.field.value = value),
});
