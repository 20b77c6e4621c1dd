// Decides when queued hosts are updated.

import { calls } from './attachment.js';
import { type Host, hostOf } from './host.js';
import { MAX_ROUNDS, refuseLoop } from './limits.js';
import { drain, scan, startObserver, watch } from './observer.js';
import { unparsed } from './parsing.js';
import { enqueue, hasQueued, takeQueued } from './queue.js';
import { update, updating } from './reconcile.js';

/** Microtasks in a row that are too few to be worth asking whether the page has had a turn. */
const SHORT_CHAIN = 10;

let started = false;
let scanDue = false;
let scheduled = false;
/** Microtasks that ran callbacks since the page was last known to have had a turn. */
let chain = 0;
/** The chain before this one was too long as well. */
let resumed = false;

/** Begins to observe the page, unless that has begun or there is no page. */
export function start(): void {
  if (started || !globalThis.document) return;
  started = true;
  startObserver(tick, schedule, rescan);
  watch(document);
  rescan();
}

/** Looks at every host again, soon. Many calls make one scan. */
export function rescan(): void {
  scanDue = started;
  schedule();
}

/** Updates every host that has changed. */
export function flush(): void {
  drain(updating.length > 0);
  if (scanDue) {
    scanDue = false;
    scan();
  }
  for (const host of unparsed) enqueue(host);
  if (unparsed.size) unparsed.clear();
  for (let rounds = 0; hasQueued(); rounds++) {
    if (rounds === MAX_ROUNDS) return refuseLoop(takeQueued());
    for (const host of takeQueued()) update(host);
    drain(true);
  }
}

/** Updates one element, for a read. */
export function refresh(element: Element): Host {
  const host = hostOf(element);
  drain(updating.length > 0);
  host.dirty = true;
  update(host, true);

  return host;
}

export function schedule(): void {
  if (scheduled) return;
  scheduled = true;
  // A test's fake timers may replace `queueMicrotask`, and one lost call would stop the runtime for good.
  void Promise.resolve().then(() => {
    scheduled = false;
    tick();
  });
}

// A long chain of microtasks may be a page that awaits between its own changes. So the first time, the rest
// is put off until the page has had a turn. Only a chain that the callbacks feed goes on after that.
function tick(): void {
  if (chain < MAX_ROUNDS) {
    const before = calls;
    flush();
    if (calls !== before && ++chain === SHORT_CHAIN) awaitTurn();
  } else if (resumed && hasQueued()) {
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
  resumed = chain >= MAX_ROUNDS;
  chain = resumed ? SHORT_CHAIN : 0;
  if (!resumed) return;
  awaitTurn();
  tick();
}
