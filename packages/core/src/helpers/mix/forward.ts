import { currentHost } from '../../runtime/behaviors-of.js';
import { isNode } from '../../runtime/dom.js';
import { BehaviorError } from '../../runtime/errors.js';
import { attachmentOf } from '../../runtime/find.js';
import { fold } from '../../runtime/names.js';
import { errorOf } from '../shared/errors.js';
import { builtInNames } from './built-in.js';

/** `MixOptions`, for any names. */
export interface Forwarding {
  readonly forward?: Readonly<Record<string, readonly string[]>>;
  readonly prefer?: Readonly<Record<string, string>>;
}

type Members = Record<string, unknown>;

/** Puts the chosen members on a prototype and gives their names, or throws at a clash that has no winner. */
export function forwardMembers(prototype: object, { forward = {}, prefer = {} }: Forwarding): string[] {
  const offers = new Map<string, Set<string>>();
  for (const [name, members] of Object.entries(forward)) {
    if (!builtInNames(prototype).includes(fold(name)) || !Array.isArray(members)) {
      const problem = `To forward members of "${name}", pass it to with(), and list them in an array.`;
      throw new BehaviorError('invalid-mix', problem, { behavior: name });
    }
    for (const member of members as string[])
      offers.set(member, (offers.get(member) ?? new Set<string>()).add(name));
  }

  const winners = new Map(Object.entries(prefer));
  for (const [member, name] of winners) {
    if (offers.get(member)?.has(name)) continue;
    throw new BehaviorError(
      'invalid-mix',
      `"${name}" is preferred for "${member}", but does not forward it.`,
    );
  }
  for (const [member, names] of offers) {
    const [first] = names;
    const rivals = [...names].map((name) => `"${name}"`).concat(member in prototype ? 'the base class' : []);
    if (rivals.length > 1 && !winners.has(member)) {
      const problem = `"${member}" comes from ${rivals.join(' and ')}. Pick one with prefer: { ${member}: '${first}' }.`;
      throw new BehaviorError('member-clash', problem);
    }
    Object.defineProperty(prototype, member, accessor(winners.get(member) ?? first!, member));
  }
  return [...offers.keys()];
}

/** A value that was set before an element's upgrade hides the forwarded member, so it is set again. */
export function passOnEarlyValues(element: Element, members: readonly string[]): void {
  for (const member of members) {
    const value: unknown = Reflect.get(element, member);
    if (Reflect.deleteProperty(element, member)) Reflect.set(element, member, value);
  }
}

/** The behavior may not be defined yet, so only a read can tell a method from a property. */
function accessor(name: string, member: string): PropertyDescriptor {
  const instanceOn = (element: Element): Members => {
    const instance = attachmentOf(currentHost(element), name)?.instance;
    if (instance && member in instance) return instance as Members;
    const reason = instance ? 'has no such member' : 'is not attached. Define it first';
    throw errorOf({ element, name }, 'missing-member', `forwards "${member}" to "${name}", which ${reason}.`);
  };

  function method(this: Element, ...args: unknown[]): unknown {
    return (instanceOn(this)[member] as (...args: unknown[]) => unknown)(...args);
  }

  return {
    configurable: true,
    get(this: Element): unknown {
      // Frameworks and tools read members of prototypes.
      if (!isNode(this)) return undefined;
      const instance = instanceOn(this);
      const value = instance[member];
      return typeof value === 'function' && isMethod(instance, member) ? method : value;
    },
    set(this: Element, value: unknown): void {
      instanceOn(this)[member] = value;
    },
  };
}

/** A function in a field or behind a getter is a value, such as a callback, and is given back as it is. */
function isMethod(instance: object, member: string): boolean {
  let holder = instance;
  while (!Object.hasOwn(holder, member)) holder = Object.getPrototypeOf(holder) as object;
  return holder !== instance && 'value' in Object.getOwnPropertyDescriptor(holder, member)!;
}
