import {
  type Attachment,
  call,
  calls,
  catchUp,
  construct,
  CONSTRUCTED,
  deliverChanges,
  NEW,
  observedBy,
  READY,
  STARTED,
} from './attachment.js';
import type { Host } from './host.js';
import { awaitParser, drain, watch } from './observer.js';
import { isParsed, unparsed } from './parsing.js';

let callsWhenDrained = 0;

/**
 * Takes an attachment as far as it can go. It stops where a callback changed the host, and resumes there.
 * `root` and `document` are given if the host is connected.
 */
export function advance(host: Host, attachment: Attachment, root?: Node, document?: Document): void {
  const { element } = host;
  if (attachment.stage === NEW) construct(host, attachment);
  const { instance, hooks } = attachment;
  if (!instance || !(attachment.root || connect(host, attachment, root, document))) return;

  deliverChanges(element, attachment, false);
  if (attachment.stage === STARTED && (hooks || instance.childrenReadyCallback) && !changed(host)) {
    if (isParsed(element, document!)) {
      attachment.stage = READY;
      call(element, attachment, 'childrenReadyCallback');
    } else {
      unparsed.add(host);
      awaitParser(document!);
    }
  }
  if (attachment.moved && !changed(host)) {
    attachment.moved = false;
    // On its way, the element may have been where no observer saw its attributes change.
    catchUp(element, attachment);
    call(element, attachment, 'connectedMoveCallback');
  }
}

/** Whether callbacks have changed the host since this pass looked at it. */
export function changed(host: Host): boolean {
  if (callsWhenDrained !== calls) {
    callsWhenDrained = calls;
    drain(true);
  }
  return !!host.dirty;
}

/** Returns whether it got as far as `connectedCallback`. */
function connect(host: Host, attachment: Attachment, root?: Node, document?: Document): boolean {
  const { element } = host;
  const observed = observedBy(attachment);
  if (root && attachment.document && attachment.document !== document && !changed(host)) {
    attachment.document = document;
    call(element, attachment, 'adoptedCallback');
  }
  if (observed.length && (root || attachment.stage === CONSTRUCTED) && !changed(host)) {
    if (root) watch(root, observed);
    catchUp(element, attachment);
  }
  if (root && attachment.stage === CONSTRUCTED && !changed(host)) {
    attachment.stage = STARTED;
    call(element, attachment, 'firstConnectedCallback');
  }
  if (!root || changed(host)) return false;
  attachment.root = root;
  attachment.document = document;
  attachment.moved = false;
  call(element, attachment, 'connectedCallback');
  return true;
}
