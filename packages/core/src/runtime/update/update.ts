// Compares one host with the DOM as it is now, and runs the callbacks that close the gap.

import { type Attachment, makeAttachment, NEW } from '../base/attachment.js';
import { getRootNode, isConnected, ownerDocument, readDocument } from '../base/dom.js';
import { BehaviorError, reportError } from '../base/errors.js';
import { ATTRIBUTE_CHANGES, COMPARISON, type Host, NOTHING } from '../base/host.js';
import { state } from '../base/state.js';
import { watch } from '../observe/observer.js';
import { planOf } from '../plan/host-plan.js';
import type { Plan } from '../plan/plan.js';
import { ownerOf } from '../plan/scopes.js';
import { attach, type Place } from './attach.js';
import { deliverChanges } from './attributes.js';
import { construct } from './callbacks.js';
import { detachStale, keptBy, staysConnected } from './detach.js';
import { MAX_DEPTH, MAX_ROUNDS, refuseLoop } from './limits.js';
import { callCount, collectCallbackChanges, confirmUnchanged, isRunning, updatingHosts } from './reentry.js';

/** Why a host is updated. Only a read constructs the behaviors of an element that is not connected. */
type Reason = 'change' | 'read';

/** Does the work that a host is due, and again as long as its callbacks change it. */
export function update(host: Host, reason: Reason): void {
  const isReentered = updatingHosts.includes(host);
  const { constructing, listeners } = state;
  let connected: boolean | undefined;
  state.constructing = undefined;
  updatingHosts.push(host);
  // The commonest change needs no look at the DOM.
  if (host.due === ATTRIBUTE_CHANGES && !isReentered) {
    host.due = NOTHING;
    for (const attachment of host.attachments) deliverChanges(host.element, attachment);
  }
  for (let rounds = 0; host.due !== NOTHING; rounds++) {
    host.due = NOTHING;
    if (rounds < MAX_ROUNDS && updatingHosts.length < MAX_DEPTH) connected = !!reconcile(host, reason);
    else refuseLoop([host]);
  }
  updatingHosts.pop();
  state.constructing = constructing;
  // What the outer update saw of the host may no longer hold.
  if (isReentered) host.due = COMPARISON;
  else if (listeners.size && connected !== undefined)
    for (const listener of listeners) listener(host, connected);
}

/** One pass: look, detach, follow the plan, attach. Returns the place where the host was found. */
function reconcile(host: Host, reason: Reason): Place | undefined {
  const { element } = host;
  const isRead = reason === 'read';
  const callsBefore = callCount;

  const root = isConnected.call(element) ? getRootNode.call(element) : undefined;
  const registry = root || isRead ? ownerOf(element, root) : undefined;
  const place = root && registry ? { root, document: ownerDocument.call(element) } : undefined;
  const plan = planOf(host, registry ?? host.plan?.registry ?? state.registry);
  const kept = keptBy(plan, host);
  // A shadow root that nothing told of is found by reading an element in it.
  if (place && isRead) watch(place.root);

  if (wouldInterruptCallback(host, kept, place)) {
    if (plan === host.plan) constructRest(host);
    return place;
  }

  detachStale(host, kept, place);
  if (plan !== host.plan) followPlan(host, plan, kept);
  if (place || (isRead && registry !== null && hasWindow(element))) {
    for (const attachment of host.attachments) {
      if (callCount !== callsBefore && !confirmUnchanged(host)) break;
      if (!isRunning(attachment)) attach(host, attachment, place);
    }
  }
  // Readers and listeners need the host as the last callback left it. Otherwise the next round will do.
  if (isRead || state.listeners.size) collectCallbackChanges();
  return place;
}

/** A callback that is running cannot be disconnected or overtaken. A read from inside it may then only construct. */
function wouldInterruptCallback(host: Host, kept: readonly Attachment[], place: Place | undefined): boolean {
  for (const attachment of host.attachments) {
    if (isRunning(attachment) && !staysConnected(attachment, kept, place)) return true;
  }
  return false;
}

/** Stops at a constructor that is running, as those after it may require it. */
function constructRest(host: Host): void {
  for (const attachment of host.attachments) {
    if (isRunning(attachment) && !attachment.instance) break;
    if (attachment.stage === NEW) construct(host, attachment);
  }
}

/** Gives the host one attachment for each definition of a new plan. */
function followPlan(host: Host, plan: Plan, kept: readonly Attachment[]): void {
  const { element, plan: previous } = host;
  const { problem } = plan;
  host.plan = plan;
  host.attachments = plan.definitions.map(
    (definition) =>
      kept.find((attachment) => attachment.definition === definition) ?? makeAttachment(definition),
  );
  if (problem && problem.message !== previous?.problem?.message) {
    reportError(new BehaviorError(problem.code, problem.message, { element, behavior: problem.behavior }));
  }
}

/** Template content and parsed documents have none, and stay inert. */
function hasWindow(element: Element): boolean {
  return !!readDocument(ownerDocument.call(element), 'defaultView');
}
