import { query, type Query, registry } from 'hasa';
import { frozenFlags, Position, Velocity } from './workload.ts';

declare global {
  interface BehaviorNameMap {
    position: Position;
    velocity: Velocity;
    frozen: object;
  }
}

/** Fills the page with a workload's entities. */
export function populate(workload: string): {
  moving: Query<readonly ['position', 'velocity']>;
  positions: Position[];
} {
  registry.define('position', Position);
  registry.define('velocity', Velocity);
  registry.define('frozen', class {});
  document.body.hidden = true;
  for (const frozen of frozenFlags(workload)) {
    const element = document.body.appendChild(document.createElement('i'));
    element.setAttribute('has', frozen ? 'position velocity frozen' : 'position velocity');
  }
  const moving = query('position', 'velocity').without('frozen');
  return { moving, positions: query('position').rows.map(([, position]) => position) };
}
