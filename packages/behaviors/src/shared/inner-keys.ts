import { scrolls } from './scrolling.js';

const NOT_TEXT = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;
const ONE_LINE = /^(email|password|search|tel|text|url)$/;
const STEERED = 'select, audio, video, [role=slider], [role=spinbutton], [role=scrollbar], [role=separator]';

/** Whether letters and Space do something in an element. */
export function takesText(element: Element): boolean {
  if (element.localName === 'input') return !NOT_TEXT.test((element as HTMLInputElement).type);
  return (element as HTMLElement).isContentEditable || element.matches('textarea, select, [role=textbox]');
}

/** Whether an element has a use of its own for an arrow, Home, End or a page key. */
export function needsKey(element: Element, key: string): boolean {
  if (element.localName !== 'input') return takesText(element) || element.matches(STEERED);
  const { type, list } = element as HTMLInputElement;
  if (type === 'radio') return key.startsWith('Arrow');
  if (ONE_LINE.test(type) && !list) return !/Up|Down/.test(key);
  return type === 'range' || takesText(element);
}

/** Whether an element scrolls the way that a key goes. Home and End go either way. */
export function scrollsWith(element: Element, key: string): boolean {
  return (
    (/^(ArrowLeft|ArrowRight|Home|End)$/.test(key) && scrolls(element, 'horizontal')) ||
    (/^(ArrowUp|ArrowDown|PageUp|PageDown|Home|End)$/.test(key) && scrolls(element, 'vertical'))
  );
}
