import { registry } from '../../runtime/api/default-registry.js';
import { BehaviorError } from '../../runtime/base/errors.js';
import { fold } from '../../runtime/base/names.js';
import { accessor } from './accessor.js';
import { builtInNames } from './built-in.js';

/** `MixOptions`, for any names. */
export interface Forwarding {
  readonly forward?: Readonly<Record<string, readonly string[]>>;
  readonly prefer?: Readonly<Record<string, string>>;
}

/** Puts the chosen members on a prototype and gives their names, or throws at a clash that has no winner. */
export function forwardMembers(prototype: object, { forward = {}, prefer = {} }: Forwarding): string[] {
  const offers = new Map<string, Set<string>>();
  for (const [name, members] of Object.entries(forward)) {
    if (!mayAttach(name, builtInNames(prototype)) || !Array.isArray(members)) {
      const problem = `To forward members of "${name}", pass it or a behavior that requires it to with(), and list them in an array.`;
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

/** Whether a name is built in or required. A behavior that is not defined yet may turn out to require it. */
function mayAttach(name: string, builtIn: readonly string[]): boolean {
  const names = new Set(builtIn);
  for (const each of names) {
    const Class = registry.get(each);
    if (!Class) return true;
    for (const required of Class.requires ?? []) names.add(fold(required));
  }
  return names.has(fold(name));
}
