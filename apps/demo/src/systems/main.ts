import { addBehavior, query, removeBehavior, system } from 'hasa';
import { moving, systems } from './motion.ts';
import source from './motion.ts?raw';

const KINDS = ['position velocity', 'position velocity gravity', 'position velocity steering'];
/** In pixels, from the click. */
const REACH = 64;

const field = document.querySelector<HTMLElement>('#field')!;
const count = document.querySelector<HTMLSelectElement>('#count')!;
const running = document.querySelector<HTMLInputElement>('#running')!;
const meter = document.querySelector('#meter')!;

const frozen = query('position', 'frozen');
const counting = system(moving, () => meter.behaviors['frame-meter']?.tick());

function fill(): void {
  const wanted = Number(count.value);
  for (let index = field.childElementCount; index > wanted; index--) field.lastElementChild!.remove();
  for (let index = field.childElementCount; index < wanted; index++) {
    field.appendChild(document.createElement('i')).setAttribute('has', KINDS[index % KINDS.length]!);
  }
}

function run(): void {
  for (const each of [...systems, counting]) each[running.checked ? 'resume' : 'pause']();
}

field.addEventListener('click', ({ clientX, clientY }) => {
  const { left, top, width, height } = field.getBoundingClientRect();
  for (const [element, { x, y }] of moving) {
    const distance = Math.hypot(left + x * width - clientX, top + y * height - clientY);
    if (distance < REACH) addBehavior(element, 'frozen');
  }
});

document.querySelector('#freeze')!.addEventListener('click', () => {
  for (const [element] of moving) addBehavior(element, 'frozen');
});

document.querySelector('#thaw')!.addEventListener('click', () => {
  for (const [element] of frozen) removeBehavior(element, 'frozen');
});

for (const [id, counted] of Object.entries({ moving, frozen })) {
  const figure = document.getElementById(id)!;
  const show = (): void => {
    const text = String(counted.size);
    if (figure.textContent !== text) figure.textContent = text;
  };
  counted.onEnter(show);
  counted.onLeave(show);
}

count.addEventListener('change', fill);
running.addEventListener('change', run);
running.checked = !matchMedia('(prefers-reduced-motion: reduce)').matches;
document.querySelector('#source')!.textContent = source;
fill();
run();
