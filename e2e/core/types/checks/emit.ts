import { emit } from 'hasa';

declare global {
  interface BehaviorEventMap {
    'meter:change': CustomEvent<{ level: number }>;
    'meter:reset': CustomEvent<null>;
  }
}

export class Meter {
  announce(name: string): void {
    emit<'meter:change'>(this, 'change', { level: 1 }, { prefix: false });
    emit<'meter:reset'>(this, 'reset');
    // @ts-expect-error -- another detail
    emit<'meter:change'>(this, 'change', { level: 'high' });
    // @ts-expect-error -- no detail
    emit<'meter:change'>(this, 'change');
    // @ts-expect-error -- another event's name
    emit<'meter:change'>(this, 'reset', { level: 1 });
    // @ts-expect-error -- not declared
    emit<'meter:chnage'>(this, 'chnage', { level: 1 });

    // With no type argument, anything goes.
    emit(this, 'change', 'high');
    emit(this, name);
  }
}
