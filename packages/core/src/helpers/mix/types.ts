import type { BehaviorName, Behaviors } from '../../runtime/types.js';

/** Which members of its behaviors an element offers as its own. */
export interface MixOptions<Name extends BehaviorName = BehaviorName> {
  /** For each behavior, the methods and properties to put on the element. Default: none. */
  readonly forward?: { readonly [Key in Name]?: readonly (keyof BehaviorNameMap[Key] & string)[] };
  /** For a member that two behaviors forward, or that the base class has, the behavior that wins. Default: none. */
  readonly prefer?: Readonly<Record<string, Name>>;
}

type Lost<Prefer, Name> = {
  [Member in keyof Prefer]: Prefer[Member] extends Name ? never : Member;
}[keyof Prefer];

type Offered<Instance, Members, Except> = Members extends readonly (infer Member)[]
  ? Pick<Instance, Extract<Exclude<Member, Except>, keyof Instance>>
  : unknown;

// Inferring one parameter from a union of functions gives the intersection of their parameters.
type Forwarded<Forward, Prefer> = {
  [Name in keyof Forward]: (
    members: Name extends BehaviorName
      ? Offered<BehaviorNameMap[Name], Forward[Name], Lost<Prefer, Name>>
      : unknown,
  ) => void;
}[keyof Forward] extends (members: infer All) => void
  ? All
  : unknown;

/** What `mix()` adds to each element. */
export type MixedElement<Name extends BehaviorName, Options = {}> = {
  /** The instances on this element, by name. The built-in ones are always there, once they are defined. */
  readonly behaviors: Behaviors & { readonly [Key in Name]: BehaviorNameMap[Key] };
} & (Options extends { forward: infer Forward }
  ? Forwarded<Forward, Options extends { prefer: infer Prefer } ? Prefer : {}>
  : unknown);

/** The class that `mix(Base).with(…)` gives. */
export type MixedClass<Base, Name extends BehaviorName, Options extends object = {}> = Base &
  // oxlint-disable-next-line typescript/no-explicit-any -- TypeScript merges two constructors only if one takes any[]
  (new (...args: any[]) => MixedElement<Name, Options>);

/** What `mix(Base)` gives. */
export interface Mixer<Base> {
  /** A subclass whose elements have these behaviors, without listing them in `has`. */
  with<Name extends BehaviorName>(...names: Name[]): MixedClass<Base, Name>;
  /** The same, with members forwarded onto the element. */
  with<const Names extends readonly BehaviorName[], const Options extends MixOptions<Names[number]>>(
    ...args: [...names: Names, options: Options]
  ): MixedClass<Base, Names[number], Options>;
}
