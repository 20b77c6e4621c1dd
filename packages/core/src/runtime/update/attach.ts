// Takes one attachment forward, through its callbacks in their order.

import {
  type Attachment,
  CHILDREN_READY,
  CONSTRUCTED,
  FIRST_CONNECTED,
  NEW,
  observedBy,
} from '../base/attachment.js';
import type { Host } from '../base/host.js';
import { watch } from '../observe/observer.js';
import { awaitingParser, isParsed, scanOnceParsed } from '../observe/parsing.js';
import { catchUp, deliverChanges } from './attributes.js';
import { call, construct } from './callbacks.js';
import { confirmUnchanged } from './reentry.js';

/** Where a host is connected. */
export interface Place {
  readonly root: Node;
  readonly document: Document;
}

/** Goes as far as it can. It stops where a callback has changed the host, and the next pass resumes there. */
export function attach(host: Host, attachment: Attachment, place: Place | undefined): void {
  const { element } = host;
  if (attachment.stage === NEW) construct(host, attachment);
  if (!attachment.instance) return;
  if (!place) return tellFirstAttributes(host, attachment);

  if (!attachment.root) connect(host, attachment, place);
  if (!attachment.root) return;
  deliverChanges(element, attachment);
  if (attachment.stage === FIRST_CONNECTED) tellChildrenReady(host, attachment, place);
  if (attachment.moved && confirmUnchanged(host)) {
    attachment.moved = false;
    // On its way, the element may have been where no observer saw its attributes change.
    catchUp(element, attachment);
    call(element, attachment, 'connectedMoveCallback');
  }
}

/** An instance that was constructed for a read hears its attributes, though it is not connected. */
function tellFirstAttributes(host: Host, attachment: Attachment): void {
  const isDue = attachment.stage === CONSTRUCTED && observedBy(attachment).length > 0;
  if (isDue && confirmUnchanged(host)) catchUp(host.element, attachment);
}

function connect(host: Host, attachment: Attachment, { root, document }: Place): void {
  const { element } = host;
  const observed = observedBy(attachment);
  if (attachment.document && attachment.document !== document && confirmUnchanged(host)) {
    attachment.document = document;
    call(element, attachment, 'adoptedCallback');
  }
  if (observed.length && confirmUnchanged(host)) {
    watch(root, observed);
    catchUp(element, attachment);
  }
  if (attachment.stage === CONSTRUCTED && confirmUnchanged(host)) {
    attachment.stage = FIRST_CONNECTED;
    call(element, attachment, 'firstConnectedCallback');
  }
  if (confirmUnchanged(host)) {
    attachment.root = root;
    attachment.document = document;
    attachment.moved = false;
    call(element, attachment, 'connectedCallback');
  }
}

function tellChildrenReady(host: Host, attachment: Attachment, { document }: Place): void {
  const isHeard = !!attachment.hooks || !!attachment.instance?.childrenReadyCallback;
  if (!isHeard || !confirmUnchanged(host)) return;
  if (isParsed(host.element, document)) {
    attachment.stage = CHILDREN_READY;
    call(host.element, attachment, 'childrenReadyCallback');
  } else {
    awaitingParser.add(host);
    scanOnceParsed(document);
  }
}
