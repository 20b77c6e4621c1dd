import { populate } from './page.ts';
import { SECONDS, timePasses } from './workload.ts';

/** A plain array of the very instances that the query holds, which lie in memory among the runtime's own objects. */
export function measure(workload: string): Promise<number> {
  const { moving, positions } = populate(workload);
  const entities = moving.rows.map(([, position, velocity]) => ({ position, velocity }));
  const pass = (): void => {
    for (const { position, velocity } of entities) {
      position.x += velocity.x * SECONDS;
      position.y += velocity.y * SECONDS;
    }
  };
  return timePasses(pass, positions);
}
