// Compares one host with the DOM as it is now, and runs the callbacks that close the gap.

import { advance, changed } from './advance.js';
import { type Attachment, call, calls, construct, deliverChanges, NEW, running } from './attachment.js';
import { getRootNode, isConnected, ownerDocument, readDocument } from './dom.js';
import { BehaviorError } from './errors.js';
import { type Host, NONE } from './host.js';
import { planOf } from './host-plan.js';
import { MAX_DEPTH, MAX_ROUNDS, refuseLoop } from './limits.js';
import { fold } from './names.js';
import { watch } from './observer.js';
import type { Plan } from './plan.js';
import { reportError } from './report-error.js';
import { ownerOf } from './scopes.js';
import { state } from './state.js';

/** The hosts being updated. A callback that reads an element starts an update inside another. */
export const updating: Host[] = [];

/** Brings a dirty host up to date. A disconnected one constructs only if it is `asked` for. */
export function update(host: Host, asked?: boolean): void {
  const nested = updating.includes(host);
  const { constructing, listeners } = state;
  let connected: boolean | undefined;
  state.constructing = undefined;
  updating.push(host);
  // The commonest change needs no look at the DOM.
  if (host.dirty === 'attributes' && !nested) {
    host.dirty = false;
    for (const attachment of host.attachments) deliverChanges(host.element, attachment, false);
  }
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
  const { element, attachments } = host;
  const callsBefore = calls;
  const connected = isConnected.call(element);
  const tree = connected ? getRootNode.call(element) : undefined;
  const owner = connected || asked ? ownerOf(element, tree) : undefined;
  const root = owner ? tree : undefined;
  const document = root && ownerDocument.call(element);
  const plan = planOf(host, owner ?? host.plan?.registry ?? state.registry);
  const kept = plan === host.plan || !attachments.length ? attachments : survivors(attachments, plan);
  // A shadow root that nothing told of is found by reading an element in it.
  if (root && asked) watch(root);

  // A callback that is running cannot be disconnected or overtaken. Then a read may only construct.
  for (const attachment of nested ? attachments : NONE) {
    if (!running.includes(attachment) || stays(attachment, kept, root, document)) continue;
    if (plan === host.plan) constructRest(host);
    return !!root;
  }

  for (let index = attachments.length; index--;) {
    const attachment = attachments[index]!;
    if (attachment.root && !stays(attachment, kept, root, document)) disconnect(host, attachment);
    if (!kept.includes(attachment)) remove(host, attachment);
  }
  if (plan !== host.plan) follow(host, plan, kept);

  // Template content and parsed documents have no window, and stay inert.
  if (root || (asked && owner !== null && readDocument(ownerDocument.call(element), 'defaultView'))) {
    for (const attachment of host.attachments) {
      if (calls !== callsBefore && changed(host)) break;
      if (!nested || !running.includes(attachment)) advance(host, attachment, root, document);
    }
  }
  // Readers and listeners need the host as the last callback left it. Otherwise the next round will do.
  if (asked || state.listeners.size) changed(host);
  return !!root;
}

/** Stops at a constructor that is running, as those after it may require it. */
function constructRest(host: Host): void {
  for (const attachment of host.attachments) {
    if (running.includes(attachment) && !attachment.instance) break;
    if (attachment.stage === NEW) construct(host, attachment);
  }
}

/** Those that a new plan keeps. One that loses a requirement goes too, as it may hold the old instance. */
function survivors(attachments: readonly Attachment[], plan: Plan): readonly Attachment[] {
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
  document: Document | undefined,
): boolean {
  return !!root && attachment.root === root && attachment.document === document && kept.includes(attachment);
}

function disconnect(host: Host, attachment: Attachment): void {
  const { element } = host;
  // Collects what other callbacks did to its attributes while it was still connected.
  if (attachment.values) changed(host);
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

        moved: false,
      },
  );
  if (problem && problem[1] !== previous?.problem?.[1]) {
    reportError(new BehaviorError(problem[0], problem[1], { element, behavior: problem[2] }));
  }
}
