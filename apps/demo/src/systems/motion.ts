import { query, system } from 'hasa';

export const moving = query('position', 'velocity').without('frozen');
const falling = query('position', 'velocity', 'gravity').without('frozen');
const turning = query('velocity', 'steering').without('frozen');

const move = system(moving, (rows, seconds) => {
  for (const [, position, velocity] of rows) {
    position.x += velocity.x * seconds;
    position.y += velocity.y * seconds;
    for (const axis of ['x', 'y'] as const) {
      if (position[axis] < 0) velocity[axis] = Math.abs(velocity[axis]);
      if (position[axis] > 1) velocity[axis] = -Math.abs(velocity[axis]);
    }
    position.draw();
  }
});

const fall = system(
  falling,
  (rows, seconds) => {
    for (const [, position, velocity, gravity] of rows) {
      if (position.y <= 1) velocity.y += gravity.pull * seconds;
    }
  },
  { before: move },
);

const steer = system(
  turning,
  (rows, seconds) => {
    for (const [, velocity, steering] of rows) {
      const angle = Math.atan2(velocity.y, velocity.x) + steering.rate * seconds;
      const speed = Math.hypot(velocity.x, velocity.y);
      velocity.x = Math.cos(angle) * speed;
      velocity.y = Math.sin(angle) * speed;
    }
  },
  { before: move },
);

export const systems = [move, fall, steer];
