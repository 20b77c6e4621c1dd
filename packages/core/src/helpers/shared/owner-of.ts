import { engine } from '../../runtime/api/engine.js';
import { isNode } from '../../runtime/base/dom.js';
import { BehaviorError } from '../../runtime/base/errors.js';
import type { Owner } from './errors.js';

// From here on, the runtime notes where each instance lives. Bundlers drop this with the file.
const placements = (engine.state.placements ??= new WeakMap());

/** The host and the name of an instance, during its construction or at any time after. */
export function ownerOf(behavior: object): Owner {
  const placement = placements.get(behavior) ?? findEarlier(behavior) ?? engine.state.constructing;
  if (!placement)
    throw new BehaviorError('not-a-behavior', 'Pass `this` of a behavior that Hasa constructed.');
  return { element: placement.host.element, name: placement.attachment.definition.name };
}

/** An instance that was made before this file loaded is found through a field that holds its host. */
function findEarlier(behavior: object): typeof engine.state.constructing {
  for (const field of Object.values(Object(behavior) as object).filter(isNode)) {
    const host = engine.hostOf(field as Element);
    const attachment = host.attachments.find(({ instance }) => instance === behavior);
    if (attachment) return { host, attachment };
  }
  return undefined;
}
