import { getAttribute } from '../runtime/dom.js';
import { lifecycle } from '../runtime/lifecycle.js';
import { splitNames } from '../runtime/names.js';
import { kebabCase } from './shared/kebab-case.js';
import { writeAttribute } from './shared/write-attribute.js';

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
  const attribute = `data-${name.toLowerCase()}-states`;
  const active = new Set<string>();
  const flags = {} as Record<Name, boolean>;
  let own = names.map(kebabCase);

  // Words of another call of `states` stay where they are.
  const write = (): void => {
    const words = splitNames(getAttribute.call(element, attribute) ?? '');
    const kept = words.filter((word) => active.has(word) || !own.includes(word));
    const added = own.filter((word) => active.has(word));
    writeAttribute(element, attribute, [...new Set([...kept, ...added])].join(' ') || null);
  };

  for (const flag of names) {
    const word = kebabCase(flag);
    Object.defineProperty(flags, flag, {
      enumerable: true,
      get: () => active.has(word),
      set(value: boolean) {
        if (value) active.add(word);
        else active.delete(word);
        if (own.length) write();
      },
    });
  }
  lifecycle(behavior, {
    // A morph or a clone can leave the attribute saying something else.
    observedAttributes: [attribute],
    attributeChangedCallback: write,
    connectedCallback: write,
    removedCallback() {
      active.clear();
      write();
      own = [];
    },
  });
  return Object.seal(flags);
}
