import { populate } from './page.ts';
import { SECONDS, timePasses } from './workload.ts';

/** A loop over the query itself. */
export function measure(workload: string): Promise<number> {
  const { moving, positions } = populate(workload);
  const pass = (): void => {
    for (const [, position, velocity] of moving) {
      position.x += velocity.x * SECONDS;
      position.y += velocity.y * SECONDS;
    }
  };
  return timePasses(pass, positions);
}
