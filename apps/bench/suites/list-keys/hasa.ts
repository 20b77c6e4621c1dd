import { behaviorsOf } from 'hasa';
import 'hasa/define/carousel';
import 'hasa/define/listbox';
import 'hasa/define/tabs';
import { nextTask } from '../../harness/next-task.ts';
import type { Contender } from '../../harness/suite.ts';

const WARM_UP_KEYS = 50;
const TIMED_KEYS = 200;

/** Each widget's markup, around its items, and the key that goes to the next item. */
const WIDGETS: Record<string, { markup(items: string): string; key: string }> = {
  listbox: { markup: (items) => `<div has="listbox">${items}</div>`, key: 'ArrowDown' },
  'multiple listbox': {
    markup: (items) => `<div has="listbox" selectable-multiple>${items}</div>`,
    key: 'ArrowDown',
  },
  tabs: { markup: (items) => `<div has="tabs">${items}</div>${items}`, key: 'ArrowRight' },
  carousel: {
    markup: (items) => `<div has="carousel"><div has="slides">${items}</div></div>`,
    key: 'ArrowRight',
  },
};

/**
 * Takes `widget: size`, and gives microseconds for each key. The list is rendered, so that includes the style and
 * layout that a key forces, but no painting.
 */
export const measure: Contender['measure'] = async (workload) => {
  const [name, size] = workload.split(': ');
  const widget = WIDGETS[name!]!;
  const items = Array.from({ length: Number(size) }, (_, index) => `<div>Item ${index}</div>`);
  document.body.innerHTML = widget.markup(items.join(''));
  await nextTask();
  const selectable = behaviorsOf(document.querySelector('[has]')!).selectable!;
  selectable.moveTo(0);
  document.querySelector<HTMLElement>('[tabindex="0"]')!.focus();

  const press = async (count: number): Promise<void> => {
    for (let pressed = 0; pressed < count; pressed++) {
      const event = new KeyboardEvent('keydown', { key: widget.key, bubbles: true, cancelable: true });
      document.activeElement!.dispatchEvent(event);
      // Lets the observers run.
      await Promise.resolve();
    }
  };
  await press(WARM_UP_KEYS);
  await heapSize();

  const start = performance.now();
  await press(TIMED_KEYS);
  const elapsed = performance.now() - start;
  if (selectable.activeItem !== selectable.items[WARM_UP_KEYS + TIMED_KEYS])
    throw new Error('It missed keys.');
  return (elapsed * 1000) / TIMED_KEYS;
};
