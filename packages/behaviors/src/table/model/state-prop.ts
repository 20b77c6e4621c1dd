import type { Member } from './controller.js';

/**
 * A prop that holds a part of the state, such as `sortable-order`. It reads as the present value, so that setting an
 * earlier one is a change. Its attribute is never written, and so stays what the page asks for.
 */
export class StateProp<Props, Name extends keyof Props & string> {
  readonly #name: Name;
  readonly #seen = new WeakMap<Member<Props>, Props[Name]>();
  /** Missing before the first look. */
  #attribute: string | null | undefined;

  constructor(name: Name) {
    this.#name = name;
  }

  /** What the markup asks for. */
  attributeOn({ element, name }: Member<Props>): string | null {
    return (
      element.getAttribute(`${name}-${this.#name}`) ?? element.getAttribute(`data-${name}-${this.#name}`)
    );
  }

  /** What the markup or a script has asked for since the last look. The first look gives what is there. */
  takeRequest(member: Member<Props>): string | undefined {
    const attribute = this.attributeOn(member);
    const value = member.props[this.#name];
    const isNew =
      attribute !== this.#attribute || (this.#seen.has(member) && value !== this.#seen.get(member));
    const isRewritten = member.rewritten.delete(this.#name);
    this.#attribute = attribute;
    this.#seen.set(member, value);
    return isNew ? String(value ?? '') : isRewritten ? (attribute ?? '') : undefined;
  }

  publish(member: Member<Props>, value: Props[Name]): void {
    if (member.props[this.#name] !== value) member.props[this.#name] = value;
    this.#seen.set(member, member.props[this.#name]);
  }
}
