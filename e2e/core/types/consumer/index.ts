import { behaviorsOf, registry } from 'hasa';
import { Counter, CounterElement, Theme, withStore } from '../out/library/index.js';

registry.define('counter', Counter);
registry.define('theme', Theme);

export const step: number = new CounterElement().behaviors.counter.props.step;
export const total: HTMLOutputElement = new CounterElement().behaviors.counter.refs.total;
export const dates: Date[] = new (withStore(CounterElement))().behaviors.store.items;
export const mode: 'light' | 'dark' | undefined = behaviorsOf(document.body).theme?.mode;

// @ts-expect-error -- private
export const count = behaviorsOf(document.body).counter?.count;
// @ts-expect-error -- not on the list
new CounterElement().behaviors.counter.props.axis = 'z';
