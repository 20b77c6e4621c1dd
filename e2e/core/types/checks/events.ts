import { commands, on } from 'hasa';
import { typeOf } from './same.js';

declare global {
  interface BehaviorEventMap {
    'player:seek': CustomEvent<{ seconds: number }>;
  }
}

export class Player {
  volume = 1;

  constructor(element: Element) {
    on(this, 'keydown', (event) => typeOf(event).is<KeyboardEvent>(true), { keys: 'mod+k' });
    on(this, ['focusin', 'focusout'], (event) => typeOf(event).is<FocusEvent>(true));
    on(this, 'hashchange', (event) => typeOf(event).is<HashChangeEvent>(true), { target: 'window' });
    on(this, 'click', 'button', (_event, button) => typeOf(button).is<HTMLButtonElement>(true));
    on(this, 'unheard-of', (event) => typeOf(event).is<Event>(true));
    on(this, 'player:seek', ({ detail }) => typeOf(detail.seconds).is<number>(true));
    // @ts-expect-error -- another kind of event
    on(this, 'click', (event: KeyboardEvent) => event.key);

    element.addEventListener('player:seek', ({ detail }) => typeOf(detail.seconds).is<number>(true));
    document.addEventListener('player:seek', ({ detail }) => typeOf(detail.seconds).is<number>(true));
    window.addEventListener('player:seek', ({ detail }) => typeOf(detail.seconds).is<number>(true));

    commands(this, 'play');
    commands(this, { seek: (button) => this.seek(Number(button.value)) });
    // @ts-expect-error -- misspelt
    commands(this, 'paly');
    // @ts-expect-error -- no method
    commands(this, 'volume');
    // @ts-expect-error -- it needs an argument
    commands(this, 'seek');
  }

  play(): void {}
  seek(_seconds: number): void {}
}
