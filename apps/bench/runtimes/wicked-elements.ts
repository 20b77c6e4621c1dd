import { define } from 'wicked-elements';
import { counts, OBSERVED } from './runtime.ts';
import { measurer } from './workloads.ts';

export const measure = measurer({
  attribute: 'has',
  define: (name, observes) =>
    define(`[has~="${name}"]`, {
      observedAttributes: observes ? [OBSERVED] : undefined,
      connected: () => counts.connected++,
      disconnected: () => counts.disconnected++,
      attributeChanged: () => counts.changed++,
    }),
});
