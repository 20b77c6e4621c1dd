import { query, registry } from 'hasa';
import { frozenFlags, Position, SECONDS, timePasses, Velocity } from './workload.ts';

declare global {
  interface BehaviorNameMap {
    position: Position;
    velocity: Velocity;
    frozen: object;
  }
}

export function measure(workload: string): Promise<number> {
  registry.define('position', Position);
  registry.define('velocity', Velocity);
  registry.define('frozen', class {});
  document.body.hidden = true;
  for (const frozen of frozenFlags(workload)) {
    const element = document.body.appendChild(document.createElement('i'));
    element.setAttribute('has', frozen ? 'position velocity frozen' : 'position velocity');
  }
  const moving = query('position', 'velocity').without('frozen');
  const pass = (): void => {
    for (const [, position, velocity] of moving) {
      position.x += velocity.x * SECONDS;
      position.y += velocity.y * SECONDS;
    }
  };
  return timePasses(
    pass,
    query('position').rows.map(([, position]) => position),
  );
}
