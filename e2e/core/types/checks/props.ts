import { type PropChanges, props, watchProps } from 'hasa';
import { z } from 'zod';
import { typeOf } from './same.js';

export class Slider {
  readonly props = props(this, {
    label: String,
    count: Number,
    open: Boolean,
    config: Object,
    tags: Array,
    axis: ['x', 'y'],
    side: { type: ['start', 'end'], default: 'start' },
    min: { type: Number, default: 0, reflect: true },
    max: { type: Number, default: (): number => this.props.min + 10 },
    limit: { type: Number, default: null },
    list: { type: Array, default: [] },
    title: { attribute: 'title', default: '' },
    when: { parse: (text) => new Date(text), format: (date: Date) => date.toISOString() },
    step: z.number().default(1),
    size: z.enum(['s', 'm']).optional(),
    words: z.string().transform((text) => text.split(' ')),
    point: { type: z.object({ x: z.number() }), default: { x: 0 } },
  });

  check(): void {
    const { props: values } = this;
    typeOf(values.label).is<string | undefined>(true);
    typeOf(values.count).is<number | undefined>(true);
    typeOf(values.open).is<boolean>(true);
    typeOf(values.config).is<Record<string, unknown> | undefined>(true);
    typeOf(values.tags).is<unknown[] | undefined>(true);
    typeOf(values.axis).is<'x' | 'y' | undefined>(true);
    typeOf(values.side).is<'start' | 'end'>(true);
    typeOf(values.min).is<number>(true);
    typeOf(values.max).is<number>(true);
    typeOf(values.limit).is<number | null>(true);
    typeOf(values.list).is<unknown[]>(true);
    typeOf(values.title).is<string>(true);
    typeOf(values.when).is<Date | undefined>(true);
    typeOf(values.step).is<number>(true);
    typeOf(values.size).is<'s' | 'm' | undefined>(true);
    typeOf(values.words).is<string[]>(true);
    typeOf(values.point).is<{ x: number }>(true);
    // @ts-expect-error -- the check itself can fail
    typeOf(values.min).is<string>(true);

    values.min = 5;
    // @ts-expect-error -- not a number
    values.min = '5';
    // @ts-expect-error -- misspelt
    values.mni = 5;

    watchProps(values, ['min', 'max'], ({ min }) => typeOf(min?.old).is<number | undefined>(true));
    // @ts-expect-error -- misspelt
    watchProps(values, 'mni', () => {});
  }

  propsChangedCallback(changes: PropChanges<Slider['props']>): void {
    typeOf(changes.open?.value).is<boolean | undefined>(true);
  }
}

// @ts-expect-error -- no type of prop
props({}, { when: Date });
// @ts-expect-error -- a default of another type
props({}, { size: { type: Number, default: 'big' } });
// @ts-expect-error -- a default that is not on the list
props({}, { axis: { type: ['x', 'y'], default: 'z' } });
// @ts-expect-error -- a misspelt option
props({}, { size: { type: Number, reflct: true } });
