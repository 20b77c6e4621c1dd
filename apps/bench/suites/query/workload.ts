/** For each workload, how many frozen entities follow each of the moving ones. */
export const WORKLOADS: Record<string, number> = { 'all move': 0, 'as many again are frozen': 1 };

const ROWS = 10_000;
const WARM_UP_PASSES = 500;
const BATCHES = 200;
const PASSES = 10;

/** A power of two, so that the sums are exact. */
export const SECONDS = 1 / 64;

export class Position {
  x = 0.5;
  y = 0.5;
}

export class Velocity {
  x = 1.5;
  y = -1.5;
}

export interface Entity {
  position: Position;
  velocity: Velocity;
  frozen?: true;
}

/** Whether each entity is frozen. */
export function frozenFlags(workload: string): boolean[] {
  const stride = 1 + WORKLOADS[workload]!;
  return Array.from({ length: ROWS * stride }, (_, index) => index % stride > 0);
}

export function entitiesOf(workload: string): Entity[] {
  return frozenFlags(workload).map((frozen) => ({
    position: new Position(),
    velocity: new Velocity(),
    ...(frozen && { frozen }),
  }));
}

/** The microseconds of one pass, in the quickest batch. It throws unless each pass moved just the right rows. */
export async function timePasses(pass: () => void, positions: readonly Position[]): Promise<number> {
  await heapSize();
  for (let count = 0; count < WARM_UP_PASSES; count++) pass();
  const batches = Array.from({ length: BATCHES }, () => {
    const start = performance.now();
    for (let count = 0; count < PASSES; count++) pass();
    return ((performance.now() - start) * 1000) / PASSES;
  });
  const distance = (WARM_UP_PASSES + BATCHES * PASSES) * SECONDS * new Velocity().x;
  const moved = positions.filter(({ x }) => x === new Position().x + distance).length;
  if (moved !== ROWS) throw new Error(`${moved} rows moved, and not ${ROWS}.`);
  return Math.min(...batches);
}
