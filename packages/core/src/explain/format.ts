import { show } from '../helpers/props/text.js';
import { describe } from '../runtime/base/errors.js';
import type { ActionExplanation, BehaviorExplanation, Explanation } from './types.js';

/** An explanation as lines for the console. */
export function formatExplanation(element: Element, { behaviors, does, hints }: Explanation): string {
  const lines = Object.entries(behaviors).flatMap(([name, behavior]) => behaviorLines(name, behavior));
  if (!lines.length && !does.length) lines.push('It lists no behavior.');
  lines.push(...does.map(actionLine), ...hints.map((hint) => `hint: ${hint}`));
  return [describe(element), ...lines].join('\n  ');
}

function behaviorLines(name: string, behavior: BehaviorExplanation): string[] {
  const { status, waitingFor, reason, props, refs, actions, commands } = behavior;
  const lists = {
    props: Object.entries(props).map(([prop, value]) => `${prop} = ${formatProp(value)}`),
    refs: Object.entries(refs).map(([ref, found]) => `${ref} = ${formatRef(found)}`),
    actions,
    commands,
  };
  return [
    `${name}: ${waitingFor ? `waiting for its ${waitingFor}` : status}${reason ? `. ${reason}` : ''}`,
    ...Object.entries(lists).flatMap(([title, items]) =>
      items.length ? `  ${title}: ${items.join(', ')}` : [],
    ),
  ];
}

function formatProp(value: unknown): string {
  return value instanceof Error ? `(threw: ${value.message})` : show(value);
}

function formatRef(found: BehaviorExplanation['refs'][string]): string {
  if (!found) return 'missing';
  if (!Array.isArray(found)) return describe(found as Element);
  return found.length === 1 ? '1 element' : `${found.length} elements`;
}

function actionLine({ action, host, problem }: ActionExplanation): string {
  return `does "${action}"${problem ? `, but ${problem}` : ` on ${describe(host!)}`}`;
}
