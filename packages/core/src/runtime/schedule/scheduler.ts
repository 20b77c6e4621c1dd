// Decides when queued hosts are updated.

import { COMPARISON, type Host, hostOf } from '../base/host.js';
import { collectRecords, scan, startObserver, watch } from '../observe/observer.js';
import { awaitingParser } from '../observe/parsing.js';
import {
  enqueue,
  hasQueued,
  requestScan,
  setScheduler,
  takeQueued,
  takeScanRequest,
} from '../observe/queue.js';
import { MAX_ROUNDS, refuseLoop } from '../update/limits.js';
import { callCount, currentWriter } from '../update/reentry.js';
import { update } from '../update/update.js';

/** Microtasks in a row that are too few to be worth asking whether the page has had a turn. */
const SHORT_CHAIN = 10;

let isStarted = false;
let isScheduled = false;
/** Microtasks that ran callbacks since the page was last known to have had a turn. */
let chainLength = 0;
/** The chain before this one was too long as well. */
let isSecondLongChain = false;

/** Begins to observe the page, unless that has begun or there is no page. */
export function start(): void {
  if (isStarted || !globalThis.document) return;
  isStarted = true;
  setScheduler(schedule);
  startObserver(flushUnlessLooping);
  watch(document);
  requestScan();
}

/** Updates every host that has changed. */
export function flush(): void {
  collectRecords(currentWriter());
  if (takeScanRequest()) scan();
  for (const host of awaitingParser) enqueue(host);
  if (awaitingParser.size) awaitingParser.clear();
  for (let rounds = 0; hasQueued(); rounds++) {
    if (rounds === MAX_ROUNDS) return refuseLoop(takeQueued());
    for (const host of takeQueued()) update(host, 'change');
    collectRecords('callbacks');
  }
}

/** Updates one element, for a read. */
export function refresh(element: Element): Host {
  const host = hostOf(element);
  collectRecords(currentWriter());
  host.due = COMPARISON;
  update(host, 'read');
  return host;
}

function schedule(): void {
  if (isScheduled) return;
  isScheduled = true;
  // A test's fake timers may replace `queueMicrotask`, and one lost call would stop the runtime for good.
  void Promise.resolve().then(() => {
    isScheduled = false;
    flushUnlessLooping();
  });
}

// A long chain of microtasks may be a page that awaits between its own changes. So the first time, the rest
// is put off until the page has had a turn. Only a chain that the callbacks feed goes on after that.
function flushUnlessLooping(): void {
  if (chainLength < MAX_ROUNDS) {
    const callsBefore = callCount;
    flush();
    if (callCount !== callsBefore && ++chainLength === SHORT_CHAIN) awaitTurn();
  } else if (isSecondLongChain && hasQueued()) {
    refuseLoop(takeQueued());
  }
}

// A message, as timers are throttled in hidden tabs. Simulated DOMs may have only timers.
function awaitTurn(): void {
  if (!globalThis.MessageChannel) return void setTimeout(onTurn);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    // An open port keeps Node.js running.
    port1.close();
    onTurn();
  };
  port2.postMessage(0);
}

function onTurn(): void {
  isSecondLongChain = chainLength >= MAX_ROUNDS;
  chainLength = isSecondLongChain ? SHORT_CHAIN : 0;
  if (!isSecondLongChain) return;
  awaitTurn();
  flushUnlessLooping();
}
