import { getAttribute } from '../../runtime/dom.js';
import { reasonOf } from '../../runtime/errors.js';
import { errorOf, type Owner } from '../shared/errors.js';
import { kebabCase } from '../shared/kebab-case.js';
import { writeAttribute } from '../shared/write-attribute.js';
import { check, fromNothing, fromText, isSchema, toText } from './convert.js';
import type { PropOptions, PropType } from './types.js';

/** The props that the default being computed has read, with what they were. */
let reads: Map<Prop, unknown> | undefined;

/** One prop of one instance. Each read compares the attribute with the text that it last parsed. */
export class Prop {
  readonly name: string;
  readonly options: PropOptions;
  /** In the order that they are tried. */
  readonly attributes: string[];
  readonly #owner: Owner;
  readonly #siblings: object;
  /** The text that `#value` goes with. Missing before the first read. */
  #text: string | null | undefined;
  /** Parsed or written. While it is missing, the default applies. */
  #value: unknown;
  #default: unknown;
  /** What `#default` was computed from. */
  #sources: Map<Prop, unknown> | undefined;
  #computing = false;

  constructor(owner: Owner, siblings: object, name: string, entry: PropType | PropOptions) {
    const isType = !entry || typeof entry !== 'object' || Array.isArray(entry) || isSchema(entry);
    const options = (isType ? { type: entry } : entry) as PropOptions;
    const { type = String, attribute } = options;
    const known = [String, Number, Boolean, Object, Array].includes(type as StringConstructor);
    if (!entry || !(known || Array.isArray(type) || isSchema(type))) {
      const problem = `needs String, Number, Boolean, Object, Array, a list of words or a schema for "${name}".`;
      throw errorOf(owner, 'invalid-spec', problem);
    }
    const prefixed = `${owner.name.toLowerCase()}-${kebabCase(name)}`;
    this.name = name;
    this.options = options.parse ? options : { ...options, type };
    this.attributes = attribute ? [attribute] : [prefixed, `data-${prefixed}`];
    this.#owner = owner;
    this.#siblings = siblings;
  }

  get(): unknown {
    const text = getAttribute.call(this.#owner.element, this.#attribute());
    if (text !== this.#text) this.#parse(text);
    const value = this.#value === undefined ? this.#fallback() : this.#value;
    reads?.set(this, value);
    return value;
  }

  /** A written value holds until the attribute changes. `undefined` brings back the default. */
  set(input: unknown): void {
    const { type, reflect, format } = this.options;
    const { element } = this.#owner;
    const attribute = this.#attribute();
    let value = input;
    try {
      if (type && input !== undefined) value = check(type, input);
    } catch (cause) {
      const problem = `was given ${show(input)}, but "${this.name}" ${reasonOf(cause)}.`;
      throw errorOf(this.#owner, 'invalid-prop', problem, cause);
    }
    if (reflect) {
      const absent = input === undefined || (!format && input === false && this.#fallback() === false);
      const text = absent ? null : format ? format(value as never) : toText(input);
      for (const name of text === null ? this.attributes : [attribute]) writeAttribute(element, name, text);
    }
    this.#text = getAttribute.call(element, attribute);
    this.#value = value;
  }

  #attribute(): string {
    const { attributes } = this;
    return attributes.find((name) => getAttribute.call(this.#owner.element, name) !== null) ?? attributes[0]!;
  }

  #parse(text: string | null): void {
    const { type, parse } = this.options;
    this.#text = text;
    this.#value = undefined;
    try {
      if (text !== null)
        this.#value = !parse ? fromText(type!, text) : type ? check(type, parse(text)) : parse(text);
      else if (!('default' in this.options)) this.#value = fromNothing(type);
    } catch (cause) {
      const found = text === null ? `no ${this.#attribute()}` : `${this.#attribute()}="${text.slice(0, 80)}"`;
      const problem = `has ${found}, but "${this.name}" ${reasonOf(cause)}. Using ${show(this.#fallback())}.`;
      reportError(errorOf(this.#owner, 'invalid-prop', problem, cause));
    }
  }

  /** The default. It is computed anew only when a prop that it read has changed, so an object keeps its identity. */
  #fallback(): unknown {
    const { type, default: given } = this.options;
    if (given !== undefined && typeof given !== 'function') return given;
    if (this.#computing)
      throw errorOf(this.#owner, 'invalid-spec', `has a default of "${this.name}" that needs itself.`);
    const outer = reads;
    try {
      this.#computing = true;
      reads = undefined;
      if (!this.#sources || [...this.#sources].some(([prop, value]) => !Object.is(prop.get(), value))) {
        const sources = (reads = new Map());
        this.#default = given ? given(this.#siblings) : fromNothing(type);
        this.#sources = sources;
      }
    } catch (cause) {
      // A schema that has no default has been reported already.
      if (given) throw cause;
    } finally {
      this.#computing = false;
      reads = outer;
    }
    return this.#default;
  }
}

function show(value: unknown): string {
  try {
    return (typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? typeof value)).slice(0, 80);
  } catch {
    return typeof value;
  }
}
