import { entitiesOf, SECONDS, timePasses } from './workload.ts';

export function measure(workload: string): Promise<number> {
  const entities = entitiesOf(workload);
  const moving = entities.filter(({ frozen }) => !frozen);
  const pass = (): void => {
    for (const { position, velocity } of moving) {
      position.x += velocity.x * SECONDS;
      position.y += velocity.y * SECONDS;
    }
  };
  return timePasses(
    pass,
    entities.map(({ position }) => position),
  );
}
