// What `on` needs of refs. It imports little, as `on` is often used without `refs`.

import { DEV } from '#development';
import { noteTakenRefs } from '../../development/shared-refs.js';
import type { BehaviorContext } from '../../runtime/api/lifecycle.js';
import type { Attachment } from '../../runtime/base/attachment.js';
import { matches } from '../../runtime/base/dom.js';
import { defaultScopes, findMarked, marksOf } from './find.js';
import type { RefSet } from './ref-set.js';

/** One for each time that an instance called `refs`. */
export function refSetsOf({ hooks = [] }: Attachment): RefSet[] {
  return hooks.filter((hook) => 'refsSpec' in hook) as RefSet[];
}

/** The call of `refs` that declares a name, and so gives it a scope and perhaps a selector. */
export function declaringSet(attachment: Attachment, name: string): RefSet | undefined {
  return refSetsOf(attachment).find(({ refsSpec }) => Object.hasOwn(refsSpec, name));
}

/** Makes the test for whether an element is one of a ref's. It holds until the page changes. */
export function refTest(
  owner: BehaviorContext,
  attachment: Attachment,
  name: string,
): (element: Element) => boolean {
  const set = declaringSet(attachment, name);
  const declared = set?.find(set.entry(name));
  return (element) => {
    if (declared) return declared.includes(element);
    // Most events pass no marked element, and need no search.
    if (!matches.call(element, marksOf(owner.name, name).any)) return false;
    const scopes = defaultScopes(owner.element);
    const found = findMarked(owner, scopes, name);
    if (DEV) noteTakenRefs(owner, name, found, scopes);
    return found.includes(element);
  };
}
