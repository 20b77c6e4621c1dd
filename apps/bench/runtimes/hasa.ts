import 'hasa/global';
import type { BehaviorClass } from 'hasa';
import { counter } from './runtime.ts';
import { measurer } from './workloads.ts';

export const measure = measurer({
  attribute: 'has',
  define: (name, observes) => customElements.mixin(name, counter(observes) as BehaviorClass),
});
