import { didYouMean } from '../development/nearest.js';
import { KEY_ADVICE, keyFilter } from '../helpers/events/key-filter.js';

const TARGETS = ['window', 'document'];
const FLAGS = ['prevent', 'stop', 'once', 'self', 'capture', 'passive', 'outside'] as const;
const DEBOUNCE_MS = 300;

/** One `event.key@target->name#method:option` of a `does` attribute. */
export interface Descriptor extends Partial<Record<(typeof FLAGS)[number], boolean>> {
  /** As written. */
  readonly text: string;
  /** Why it cannot be used. Then the other members mean nothing. */
  problem?: string | undefined;
  /** Missing for the element's usual event. */
  type?: string;
  /** As `on` spells it. */
  key?: string;
  target?: string;
  readonly name: string;
  readonly method: string;
  /** In milliseconds. */
  debounce?: number;
}

/** Reads a `does` attribute. It never throws, and takes linear time. */
export function parseDescriptors(attribute: string): Descriptor[] {
  return (attribute.match(/\S+/g) ?? []).map(parseDescriptor);
}

function parseDescriptor(text: string): Descriptor {
  const arrow = text.indexOf('->');
  const call = arrow < 0 ? text : text.slice(arrow + 2);
  const [, name = '', method = '', options] = /^([^#>,]+)#([^#>,():]+)(?::(.*))?$/.exec(call) ?? [];
  const descriptor: Descriptor = { text, name, method };
  if (!name) descriptor.problem = 'it is no action. Write name#method or event->name#method.';
  if (arrow >= 0) descriptor.problem ??= readEvent(descriptor, text.slice(0, arrow));
  for (const option of options?.split(':') ?? []) descriptor.problem ??= readOption(descriptor, option);
  if (descriptor.prevent && descriptor.passive) descriptor.problem ??= 'a passive listener cannot prevent.';
  return descriptor;
}

/** Fills in `event.key@target`, or gives the problem. */
function readEvent(descriptor: Descriptor, text: string): string | undefined {
  const [suffix = '', target] = /@(\w+)$/.exec(text) ?? [];
  const event = text.slice(0, text.length - suffix.length);
  // Other events keep their dots, as `shown.bs.modal` does.
  const [, type = event, key] = /^(key(?:down|up|press))\.(.*)/.exec(event) ?? [];
  descriptor.type = type;
  descriptor.target = target;
  descriptor.key = key
    ?.toLowerCase()
    .replace(/\besc$/, 'escape')
    .replace(/\b(up|down|left|right)$/, 'arrow$1')
    .replace('page_', 'page');
  if (!type) return 'it names no event.';
  if (target && !TARGETS.includes(target)) return `"${target}" is no target.${didYouMean(target, TARGETS)}`;
  if (key !== undefined && !keyFilter(descriptor.key!)) return `"${key}" is no key. ${KEY_ADVICE}`;
  return undefined;
}

/** Fills in one option, or gives the problem. `!` turns a flag off, as in Stimulus's `!passive`. */
function readOption(descriptor: Descriptor, option: string): string | undefined {
  const flag = FLAGS.find((each) => option === each || option === `!${each}`);
  const debounce = /^debounce(?:-(\d{1,9}))?$/.exec(option);
  if (flag) descriptor[flag] = option === flag;
  else if (debounce) descriptor.debounce = Number(debounce[1] ?? DEBOUNCE_MS);
  else return `"${option}" is no option.${didYouMean(option, [...FLAGS, 'debounce', 'debounce-150'])}`;
  return undefined;
}
