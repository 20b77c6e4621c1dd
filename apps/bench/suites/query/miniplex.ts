import { World } from 'miniplex';
import { entitiesOf, type Entity, SECONDS, timePasses } from './workload.ts';

export function measure(workload: string): Promise<number> {
  const world = new World<Entity>(entitiesOf(workload));
  const moving = world.with('position', 'velocity').without('frozen');
  const pass = (): void => {
    for (const { position, velocity } of moving) {
      position.x += velocity.x * SECONDS;
      position.y += velocity.y * SECONDS;
    }
  };
  return timePasses(
    pass,
    world.entities.map(({ position }) => position),
  );
}
