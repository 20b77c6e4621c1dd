import { BehaviorError, behaviorsOf } from 'hasa';

/**
 * The instance of a ready-made behavior that another one requires and calls. The page may have put a class of its
 * own under that name, which will do if it has these members. Call this in a constructor, so that a behavior that
 * cannot work fails there, with the reason, and changes nothing.
 */
export function required<Name extends keyof ReadyMadeBehaviorMap>(
  element: Element,
  name: Name,
  ...members: (keyof ReadyMadeBehaviorMap[Name] & string)[]
): ReadyMadeBehaviorMap[Name] {
  const instance: object | undefined = behaviorsOf(element)[name];
  const lacking = members.find((member) => !instance || !(member in instance));
  if (!lacking) return instance as ReadyMadeBehaviorMap[Name];
  const reason = instance
    ? `the page's own "${name}" has no ${lacking}. Rename that class, or have it extend the ready-made one`
    : 'that is not attached. See the error before this one';
  const problem = `has a behavior that requires the ready-made "${name}", but ${reason}.`;
  throw new BehaviorError('requirement-unmet', problem, { element, behavior: name });
}
