import { lifecycle } from '../runtime/api/lifecycle.js';
import { patcherFor } from './patches/patches.js';
import { kebabCase } from './shared/kebab-case.js';

/**
 * Named flags that CSS can select on any host. All start as `false`. While `playing` of `player` is true,
 * the host matches `[data-player-states~="playing"]`. The attribute leaves with the behavior.
 *
 * @example
 * readonly states = states(this, 'playing', 'busy');
 * play(): void { this.states.playing = true; }
 */
export function states<Name extends string>(behavior: object, ...names: Name[]): Record<Name, boolean> {
  const { element, name } = lifecycle(behavior);
  // A name such as `@shop/menu` has characters that an attribute's cannot.
  const pieces = name.toLowerCase().split(/[^\w.:\-\x80-\uffff]+/);
  const attribute = `data-${pieces.filter(Boolean).join('-')}-states`;
  const patcher = patcherFor(behavior);
  const flags = {} as Record<Name, boolean>;

  for (const flag of names) {
    let isOn = false;
    const set = (value: boolean): void => {
      isOn = !!value;
      patcher.setWord(element, attribute, kebabCase(flag), isOn ? '' : null);
    };
    Object.defineProperty(flags, flag, { enumerable: true, get: () => isOn, set });
    set(false);
  }
  return Object.seal(flags);
}
