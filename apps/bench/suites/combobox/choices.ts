import Choices from 'choices.js';
import css from 'choices.js/public/assets/styles/choices.css?inline';
import { measurer } from './workloads.ts';

export const measure = measurer({
  css,
  start(select) {
    const widget = new Choices(select as HTMLSelectElement);
    return { input: widget.input.element, open: () => void widget.showDropdown() };
  },
});
