import { start } from './start-hasa.ts';
import { measurer } from './workloads.ts';

export const measure = measurer({
  start,
  markup(labels) {
    const list = Object.assign(document.createElement('ul'), { hidden: true });
    list.append(...labels.map((textContent) => Object.assign(document.createElement('li'), { textContent })));
    const wrapper = document.createElement('div');
    wrapper.append(document.createElement('input'), list);
    return wrapper;
  },
});
