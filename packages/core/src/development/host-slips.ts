// Slips that show once a behavior is attached: in its class, and in the attributes of its props.

import { listedActions } from '../actions/target.js';
import { propGroupsOf } from '../explain/members.js';
import type { Attachment } from '../runtime/base/attachment.js';
import { getAttribute, read } from '../runtime/base/dom.js';
import { describe } from '../runtime/base/errors.js';
import type { Host } from '../runtime/base/host.js';
import { fold, splitNames } from '../runtime/base/names.js';
import type { BehaviorClass } from '../runtime/base/types.js';
import type { Slip } from './markup-slips.js';
import { distance } from './nearest.js';

const STIMULUS_METHODS = { connect: 'connectedCallback', disconnect: 'disconnectedCallback' };
const STIMULUS_FIELDS = { targets: 'refs(this, { … })', values: 'props(this, { … })' };

export function hostSlips(host: Host): Slip[] {
  return host.attachments.flatMap((attachment) =>
    attachment.instance ? [...classSlips(attachment), ...propSlips(host, attachment)] : [],
  );
}

/** Members that only Stimulus would use. A class that uses such a member itself, or lists it, has its own reasons. */
export function classSlips(attachment: Attachment): Slip[] {
  const { name, Class } = attachment.definition;
  const instance = attachment.instance as Record<string, unknown>;
  const isUsed = (member: string): boolean =>
    new RegExp(`(?<!Object|super)\\.${member}\\b`).test(sourceOf(Class)) ||
    listedActions(attachment).has(member) ||
    !!attachment.commands?.includes(`--${member}`);
  const problems: string[] = [];

  const unused = (method: string): boolean => typeof instance[method] === 'function' && !isUsed(method);
  // Alone, `disconnect` is as likely to be a method for others to call.
  for (const [method, callback] of unused('connect') ? Object.entries(STIMULUS_METHODS) : []) {
    if (unused(method) && !instance[callback])
      problems.push(`has ${method}(), which Hasa never calls. Rename it to ${callback}().`);
  }
  for (const [field, helper] of Object.entries(STIMULUS_FIELDS)) {
    const value: unknown = Reflect.get(Class, field);
    if (typeof value === 'object' && Object.keys(value ?? {}).length && !isUsed(field))
      problems.push(`has static ${field}, which Hasa never reads. Use ${helper}.`);
  }
  return problems.map((problem) => ({
    code: 'stimulus-class',
    message: `The class of "${name}" ${problem}`,
  }));
}

/** Attributes that nothing reads, and that are nearly those of a prop. */
export function propSlips(host: Host, attachment: Attachment): Slip[] {
  const { element, attachments } = host;
  const { name, Class } = attachment.definition;
  const prefix = `${fold(name)}-`;
  const propAttributes = propGroupsOf(attachment)
    .flatMap(({ observedAttributes }) => observedAttributes)
    .filter((attribute) => attribute.startsWith(prefix));
  if (!propAttributes.length) return [];
  const isAlsoController = splitNames(getAttribute.call(element, 'data-controller') ?? '').includes(name);

  return [...read(element, 'attributes')].flatMap(({ name: attribute }) => {
    const bare = attribute.replace(/^data-/, '');
    const isRead = attachments.some((each) =>
      (each.observed ?? each.definition.observed).includes(attribute),
    );
    if (isRead || /-(ref|param|states)$/.test(bare)) return [];
    const meant = propAttributes.find(
      (candidate) => isTypo(bare, candidate, prefix) || (bare === `${candidate}-value` && !isAlsoController),
    );
    if (!meant || sourceOf(Class).includes(bare)) return [];
    const fix = attribute.replace(bare, meant);
    const message = `${describe(element)} has ${attribute}, which is no prop of "${name}". Did you mean ${fix}?`;
    return { code: 'misspelt-prop', message };
  });
}

/** Short names, such as `min` and `max`, differ by two letters and are no typos of each other. */
function isTypo(written: string, candidate: string, prefix: string): boolean {
  const allowed = written.startsWith(prefix) && candidate.length - prefix.length > 5 ? 2 : 1;
  return Math.abs(written.length - candidate.length) <= allowed && distance(written, candidate) <= allowed;
}

/** The code of a class and of those that it extends. */
function sourceOf(Class: BehaviorClass): string {
  let source = '';
  for (let at: unknown = Class; typeof at === 'function'; at = Object.getPrototypeOf(at))
    source += Function.prototype.toString.call(at);
  return source;
}
