import type { Attachment } from '../../runtime/base/attachment.js';
import { errorOf, type Owner } from '../shared/errors.js';

export type Members = Record<string, unknown>;

/** The object that has a forwarded member: the instance, or else its props. Throws if there is none. */
export function holderOf(owner: Owner, attachment: Attachment | undefined, member: string): Members {
  const instance = attachment?.instance as (Members & { props?: Members }) | undefined;
  if (instance && member in instance) return instance;

  const hooks = (attachment?.hooks ?? []) as { props?: Members }[];
  const holder =
    instance && [instance, ...hooks].find(({ props }) => Object.hasOwn(props ?? {}, member))?.props;
  if (holder) return holder;

  const reason = instance ? 'has no such member' : 'is not attached. Define it first';
  throw errorOf(owner, 'missing-member', `forwards "${member}" to "${owner.name}", which ${reason}.`);
}
