// Reads what an instance declared through the helpers. It imports none of their classes, and goes by their hooks.

import { listedActions } from '../actions/target.js';
import type { PropGroup } from '../helpers/props/prop-group.js';
import { refSetsOf } from '../helpers/refs/ref-test.js';
import type { Attachment } from '../runtime/base/attachment.js';
import type { BehaviorExplanation } from './types.js';

type Members = Pick<BehaviorExplanation, 'props' | 'refs' | 'actions' | 'commands'>;

export function membersOf(attachment: Attachment | undefined): Members {
  if (!attachment?.instance) return { props: {}, refs: {}, actions: [], commands: [] };
  return {
    props: Object.fromEntries(propGroupsOf(attachment).flatMap(({ props }) => propEntries(props))),
    refs: Object.fromEntries(refEntries(attachment)),
    actions: [...listedActions(attachment).keys()],
    commands: attachment.commands ?? [],
  };
}

/** One for each time that an instance called `props`. */
export function propGroupsOf({ hooks = [] }: Attachment): PropGroup[] {
  return hooks.filter((hook) => 'props' in hook) as PropGroup[];
}

function propEntries(props: Record<string, unknown>): [string, unknown][] {
  return Object.keys(props).map((name) => {
    try {
      return [name, props[name]];
    } catch (error) {
      return [name, error];
    }
  });
}

function refEntries(attachment: Attachment): [string, Members['refs'][string]][] {
  return refSetsOf(attachment).flatMap((set) =>
    set.entries().map((ref): [string, Members['refs'][string]] => {
      try {
        const found = set.find(ref);
        return [ref.name, ref.list ? found : found[0]];
      } catch {
        // Its scope is a function that threw.
        return [ref.name, undefined];
      }
    }),
  );
}
