// Compares one host with the DOM as it is now, and runs the callbacks that close the gap.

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
import { getRootNode, isConnected, ownerDocument, readDocument } from './dom.js';
import { BehaviorError } from './errors.js';
import type { Host } from './host.js';
import { planOf } from './host-plan.js';
import { MAX_DEPTH, MAX_ROUNDS, refuseLoop } from './limits.js';
import { fold } from './names.js';
import { awaitParser, drain, watch } from './observer.js';
import { isParsed, unparsed } from './parsing.js';
import type { Plan } from './plan.js';
import { ownerOf } from './scopes.js';
import { state } from './state.js';

/** The hosts being updated. A callback that reads an element starts an update inside another. */
const updating: Host[] = [];
let callsWhenDrained = 0;

/** Brings a dirty host up to date. A disconnected one constructs only if it is `asked` for. */
export function update(host: Host, asked?: boolean): void {
  const nested = updating.includes(host);
  const { constructing, listeners } = state;
  let connected: boolean | undefined;
  state.constructing = undefined;
  updating.push(host);
  for (let rounds = 0; host.dirty; rounds++) {
    host.dirty = false;
    if (rounds < MAX_ROUNDS && updating.length < MAX_DEPTH) connected = reconcile(host, nested, asked);
    else refuseLoop([host]);
  }
  updating.pop();
  state.constructing = constructing;
  // What the outer update saw of the host may no longer hold.
  if (nested) host.dirty = true;
  else if (listeners.size && connected !== undefined)
    for (const listener of listeners) listener(host, connected);
}

/** One pass, cut short if a callback changes the host. Returns whether the host is connected. */
function reconcile(host: Host, nested: boolean, asked: boolean | undefined): boolean {
  const { element } = host;
  const tree = getRootNode.call(element);
  const document = ownerDocument.call(element);
  const owner = ownerOf(element, tree);
  const root = owner && (tree === document || isConnected.call(element)) ? tree : undefined;
  const plan = planOf(host, owner ?? host.plan?.registry ?? state.registry);
  // A shadow root that nothing told of is found by reading an element in it.
  if (root && asked) watch(root);

  const kept = plan === host.plan ? host.attachments : survivors(host.attachments, plan);

  // A callback that is running cannot be disconnected or overtaken. Then a read may only construct.
  if (nested && host.attachments.some((each) => each.busy && !stays(each, kept, root, document))) {
    for (const attachment of plan === host.plan ? host.attachments : []) {
      if (attachment.busy && !attachment.instance) break;
      if (attachment.stage === NEW) construct(host, attachment);
    }
    return !!root;
  }

  for (let index = host.attachments.length; index--;) {
    const attachment = host.attachments[index]!;
    if (attachment.root && !stays(attachment, kept, root, document)) disconnect(element, attachment);
    if (!kept.includes(attachment)) remove(host, attachment);
  }
  if (plan !== host.plan) follow(host, plan, kept);

  // Template content and parsed documents have no window, and stay inert.
  if (root || (asked && owner !== null && readDocument(document, 'defaultView'))) {
    for (const attachment of host.attachments) {
      if (changed(host)) break;
      if (!attachment.busy) advance(host, attachment, root, document);
    }
  }
  changed(host);
  return !!root;
}

/** Those that a new plan keeps. One that loses a requirement goes too, as it may hold the old instance. */
function survivors(attachments: readonly Attachment[], plan: Plan): readonly Attachment[] {
  if (!attachments.length) return attachments;
  const lost: string[] = [];
  return attachments.filter(({ definition }) => {
    const keep =
      plan.definitions.includes(definition) && !definition.requires.some((key) => lost.includes(key));
    if (!keep) lost.push(fold(definition.name));
    return keep;
  });
}

function stays(
  attachment: Attachment,
  kept: readonly Attachment[],
  root: Node | undefined,
  document: Document,
): boolean {
  return !!root && attachment.root === root && attachment.document === document && kept.includes(attachment);
}

/** Whether callbacks have changed the host since this pass looked at it. */
function changed(host: Host): boolean {
  if (callsWhenDrained !== calls) {
    callsWhenDrained = calls;
    drain(true);
  }
  return host.dirty;
}

function disconnect(element: Element, attachment: Attachment): void {
  attachment.root = undefined;
  deliverChanges(element, attachment, true);
  call(element, attachment, 'disconnectedCallback');
}

function remove(host: Host, attachment: Attachment): void {
  call(host.element, attachment, 'removedCallback');
  attachment.instance = undefined;
  delete host.view?.[attachment.definition.name];
}

function follow(host: Host, plan: Plan, kept: readonly Attachment[]): void {
  const { element, plan: previous } = host;
  const { problem } = plan;
  host.plan = plan;
  host.attachments = plan.definitions.map(
    (definition) =>
      kept.find((attachment) => attachment.definition === definition) ?? {
        definition,
        instance: undefined,
        stage: NEW,
        root: undefined,
        document: undefined,
        busy: false,
      },
  );
  if (problem && problem[1] !== previous?.problem?.[1]) {
    reportError(new BehaviorError(problem[0], problem[1], { element, behavior: problem[2] }));
  }
}

/** Takes an attachment as far as it can go. It stops where a callback changed the host, and resumes there. */
function advance(host: Host, attachment: Attachment, root: Node | undefined, document: Document): void {
  const { element } = host;
  if (attachment.stage === NEW) construct(host, attachment);
  if (!attachment.instance || changed(host)) return;

  if (!attachment.root) {
    if (root && attachment.document && attachment.document !== document) {
      attachment.document = document;
      call(element, attachment, 'adoptedCallback');
      if (changed(host)) return;
    }
    const observed = observedBy(attachment);
    if (observed.length && (root || attachment.stage === CONSTRUCTED)) {
      if (root) watch(root, observed);
      catchUp(element, attachment);
    }
    if (!root || changed(host)) return;
    if (attachment.stage === CONSTRUCTED) {
      attachment.stage = STARTED;
      call(element, attachment, 'firstConnectedCallback');
      if (changed(host)) return;
    }
    attachment.root = root;
    attachment.document = document;
    attachment.moved &&= false;
    call(element, attachment, 'connectedCallback');
    if (changed(host)) return;
  }

  deliverChanges(element, attachment, false);
  if (attachment.stage === STARTED && !changed(host)) {
    if (isParsed(element, document)) {
      attachment.stage = READY;
      call(element, attachment, 'childrenReadyCallback');
    } else {
      unparsed.add(host);
      awaitParser(document);
    }
  }
  if (attachment.moved && !changed(host)) {
    attachment.moved = false;
    // On its way, the element may have been where no observer saw its attributes change.
    catchUp(element, attachment);
    call(element, attachment, 'connectedMoveCallback');
  }
}
