// A page may answer each repair by taking the patch away again. Then the patch gives way.

const MAX_REPAIRS = 50;
/** Writes that are further apart than this are not answers to each other. */
const PAUSE_MS = 500;

interface Dispute {
  repairs: number;
  time: number;
  turn: number;
}

const disputes = new WeakMap<object, Dispute>();
let turn = 0;
let isTurnAwaited = false;

/** Counts a repair after a morph, and says whether to go on. Morphs may follow each other for good, but not in one task. */
export function countMorph(subject: object): 'repair' | 'give way' {
  if (disputes.get(subject)?.turn !== turn) disputes.delete(subject);
  if (!isTurnAwaited) {
    isTurnAwaited = true;
    setTimeout(() => {
      isTurnAwaited = false;
      turn++;
    });
  }
  return countWrite(subject);
}

/** Counts a repair after the page wrote just this, and says whether to go on. */
export function countWrite(subject: object): 'repair' | 'give way' {
  const time = Date.now();
  const last = disputes.get(subject);
  const repairs = last && time - last.time < PAUSE_MS ? last.repairs + 1 : 1;
  disputes.set(subject, { repairs, time, turn });
  return repairs > MAX_REPAIRS ? 'give way' : 'repair';
}
