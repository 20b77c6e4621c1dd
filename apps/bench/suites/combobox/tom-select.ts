import TomSelect from 'tom-select';
import css from 'tom-select/dist/css/tom-select.css?inline';
import { measurer } from './workloads.ts';

export const measure = measurer({
  css,
  start(select) {
    // By default it waits 300 ms after a key, which is no work to measure.
    const widget = new TomSelect(select as HTMLSelectElement, { refreshThrottle: 0 });
    return { input: widget.control_input, open: () => widget.control_input.focus() };
  },
});
