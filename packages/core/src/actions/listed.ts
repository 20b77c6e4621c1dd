import type { Attachment } from '../runtime/attachment.js';
import type { ActionHandlers } from './types.js';

/** What markup may call on an instance. A listed method that the instance lacks has no function. */
export function listedActions({ actions = [], instance }: Attachment): Map<string, ActionHandlers[string]> {
  return new Map(
    actions.flatMap((entry) =>
      typeof entry === 'string' ? [[entry, (instance as ActionHandlers)[entry]!]] : Object.entries(entry),
    ),
  );
}
