import { elementBehaviors } from 'element-behaviors';
import { counter } from './runtime.ts';
import { measurer } from './workloads.ts';

export const measure = measurer({
  attribute: 'has',
  define: (name, observes) => elementBehaviors.define(name, counter(observes)),
});
