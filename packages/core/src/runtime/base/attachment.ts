import type { Definition } from './definition.js';
import type { BehaviorError } from './errors.js';
import type { BehaviorCallbacks, LifecycleHooks } from './types.js';

/** One definition on one element. Rare fields are optional, so that most attachments take no room for them. */
export interface Attachment {
  readonly definition: Definition;
  /** Missing before construction, after a failed one, and after removal. */
  instance: BehaviorCallbacks | undefined;
  stage: Stage;
  /** The root that it is connected under, while it is connected. */
  root: Node | undefined;
  /** The document that it was last connected in. */
  document: Document | undefined;
  /** The element was removed since it was last looked at. */
  moved: boolean;
  /** From `lifecycle`. */
  hooks?: LifecycleHooks[];
  /** All that its class and its hooks observe, if the hooks add any. */
  observed?: readonly string[];
  /** The last value delivered, for each observed attribute. */
  values?: (string | null)[];
  /** Not yet delivered. */
  changes?: AttributeChange[] | undefined;
  /** Why construction failed. */
  error?: BehaviorError;
}

/** The last of the steps that happen only once. */
type Stage = typeof NEW | typeof CONSTRUCTED | typeof FIRST_CONNECTED | typeof CHILDREN_READY;

export const NEW = 0;
export const CONSTRUCTED = 1;
export const FIRST_CONNECTED = 2;
export const CHILDREN_READY = 3;

export interface AttributeChange {
  readonly name: string;
  /** Filled in on delivery, from what the attachment last heard, so that the values always join up. */
  old?: string | null;
  value: string | null;
  /** It was made after the element was removed, so it counts only if the element is put back. */
  readonly afterRemoval: boolean;
}

export function makeAttachment(definition: Definition): Attachment {
  return { definition, instance: undefined, stage: NEW, root: undefined, document: undefined, moved: false };
}

export function observedBy(attachment: Attachment): readonly string[] {
  return attachment.observed ?? attachment.definition.observed;
}
