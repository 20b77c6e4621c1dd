import { DEV } from '#development';
import { getAttribute } from '../../runtime/base/dom.js';
import { reasonOf, reportError } from '../../runtime/base/errors.js';
import { errorOf } from '../shared/errors.js';
import { check, fromNothing, fromText, toText } from './convert.js';
import type { PropGroup } from './prop-group.js';
import { warnUnlessReadBack } from './read-back.js';
import { isSchema } from './schema.js';
import { show } from './text.js';
import type { PropOptions, PropType } from './types.js';

/** A default that a function or a schema gave. */
interface Computed {
  value?: unknown;
  /** The props that it read, with what they were. */
  sources?: Map<Prop, unknown>;
  running?: boolean;
}

/** The sources of the default that is being computed. */
let reads: Map<Prop, unknown> | undefined;

/** One prop of one instance. Each read compares the attribute with the text that it last parsed. */
export class Prop {
  readonly name: string;
  readonly options: PropOptions;
  /** What the callbacks last heard. Before the first connect, it is the prop itself. */
  known: unknown = this;
  readonly #group: PropGroup;
  /** In the order that they are tried. */
  readonly #attributes: readonly string[];
  /** The text that `#value` goes with. Missing before the first read. */
  #text: string | null | undefined;
  /** Parsed or written. While it is missing, the default applies. */
  #value: unknown;
  #computed: Computed | undefined;

  constructor(group: PropGroup, name: string, options: PropOptions, attributes: readonly string[]) {
    this.name = name;
    this.options = options;
    this.#group = group;
    this.#attributes = attributes;
  }

  get(): unknown {
    const text = this.#read();
    if (text !== this.#text) this.#parse(text);
    const value = this.#value === undefined ? this.#fallback() : this.#value;
    reads?.set(this, value);
    return value;
  }

  /** A written value holds until the attribute changes. `undefined` brings back the default. */
  set(input: unknown): void {
    const { reflect, format } = this.options;
    const type = this.#type;
    let value = input;
    try {
      if (type && input !== undefined) value = check(type, input);
    } catch (cause) {
      const problem = `was given ${show(input)}, but "${this.name}" ${reasonOf(cause)}.`;
      throw errorOf(this.#group, 'invalid-prop', problem, cause);
    }
    if (reflect) {
      const absent = input === undefined || (!format && input === false && this.#fallback() === false);
      const text = absent ? null : format ? (format(value as never) ?? null) : toText(type, input);
      if (DEV && text !== null) warnUnlessReadBack(this.#group, this.name, value, () => this.#convert(text));
      this.#write(text);
    }
    this.#text = this.#read();
    this.#value = value;
    this.#group.noteWrite();
  }

  get #type(): PropType | undefined {
    return this.options.type ?? (this.options.parse ? undefined : String);
  }

  /** The one that the host has, or else the first. */
  get #attribute(): string {
    const { element } = this.#group;
    return this.#attributes.find((name) => getAttribute.call(element, name) !== null) ?? this.#attributes[0]!;
  }

  #read(): string | null {
    let text = null;
    for (const name of this.#attributes) text ??= getAttribute.call(this.#group.element, name);
    return text;
  }

  #write(text: string | null): void {
    const { element } = this.#group;
    const { prototype } = Element;
    if (text === null) for (const name of this.#attributes) prototype.removeAttribute.call(element, name);
    else if (text !== this.#read()) prototype.setAttribute.call(element, this.#attribute, text);
  }

  #convert(text: string): unknown {
    const { parse } = this.options;
    const type = this.#type;
    return !parse ? fromText(type!, text) : type ? check(type, parse(text)) : parse(text);
  }

  #parse(text: string | null): void {
    this.#text = text;
    this.#value = undefined;
    try {
      if (text !== null) this.#value = this.#convert(text);
      else if (!('default' in this.options)) this.#value = fromNothing(this.#type);
    } catch (cause) {
      const found = text === null ? `no ${this.#attribute}` : `${this.#attribute}="${text.slice(0, 80)}"`;
      const problem = `has ${found}, but "${this.name}" ${reasonOf(cause)}. Using ${show(this.#fallback())}.`;
      reportError(errorOf(this.#group, 'invalid-prop', problem, cause));
    }
  }

  /** The default. It is computed anew only when a prop that it read has changed, so an object keeps its identity. */
  #fallback(): unknown {
    const { type, default: given } = this.options;
    if (typeof given !== 'function') {
      if (given !== undefined) return given;
      if (!isSchema(type)) return fromNothing(type);
    }
    const computed = (this.#computed ??= {});
    if (computed.running)
      throw errorOf(this.#group, 'invalid-spec', `has a default of "${this.name}" that needs itself.`);
    const outer = reads;
    try {
      computed.running = true;
      reads = undefined;
      if (!computed.sources || [...computed.sources].some(([prop, value]) => !Object.is(prop.get(), value))) {
        const sources = (reads = new Map());
        computed.value = given ? given(this.#group.props) : fromNothing(type);
        computed.sources = sources;
      }
    } catch (cause) {
      // A schema that has no default has been reported already.
      if (given) throw cause;
    } finally {
      computed.running = false;
      reads = outer;
    }
    return computed.value;
  }
}
