import type { BehaviorName, Behaviors, Replaceable } from '../../runtime/base/types.js';

declare global {
  /**
   * Maps a behavior's name to the names in its `static requires`, which TypeScript cannot see from an instance.
   * With an entry, `mix` types those as built in too. Yours replaces a ready-made one. Leave the type parameter out.
   *
   * @example
   * declare global { interface BehaviorRequiresMap { 'lap-counter': 'stopwatch' | 'counter' } }
   */
  interface BehaviorRequiresMap<
    Defaults extends Record<keyof ReadyMadeRequiresMap, unknown> = ReadyMadeRequiresMap,
  > extends Replaceable<Defaults, keyof ReadyMadeRequiresMap> {}

  /** What the ready-made behaviors require, which `BehaviorRequiresMap` has unless a page declares its own. */
  interface ReadyMadeRequiresMap {}
}

/** The map with only the page's own entries: a ready-made one is `never`. */
type OwnRequiresMap = BehaviorRequiresMap<Record<keyof ReadyMadeRequiresMap, never>>;

/** The entry of a ready-made name does not hold once the page has given that name a type of its own. */
type RequiredBy<Name> = Name extends keyof BehaviorRequiresMap
  ? Name extends keyof ReadyMadeBehaviorMap
    ? BehaviorNameMap[Name] extends ReadyMadeBehaviorMap[Name]
      ? BehaviorRequiresMap[Name]
      : OwnRequiresMap[Name]
    : BehaviorRequiresMap[Name]
  : never;

/** The names, and all that they require. */
type WithRequired<Name> = [RequiredBy<Name>] extends [Name] ? Name : WithRequired<Name | RequiredBy<Name>>;

/** A behavior's own members, and the props in its `props` field. */
type MembersOf<Instance> = Instance extends { readonly props: infer Values }
  ? Instance & Omit<Values, keyof Instance>
  : Instance;

/** Which members of its behaviors an element offers as its own. */
export interface MixOptions<Name extends BehaviorName = BehaviorName> {
  /** For each behavior, built in or required, the methods, properties and props to put on the element. Default: none. */
  readonly forward?: { readonly [Key in Name]?: readonly (keyof MembersOf<BehaviorNameMap[Key]> & string)[] };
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
      ? Offered<MembersOf<BehaviorNameMap[Name]>, Forward[Name], Lost<Prefer, Name>>
      : unknown,
  ) => void;
}[keyof Forward] extends (members: infer All) => void
  ? All
  : unknown;

type ForwardedName<Options> = Options extends { forward: infer Forward } ? keyof Forward : never;

/** What `mix()` adds to each element. */
export type MixedElement<Name extends BehaviorName, Options = {}> = {
  /** The instances on this element, by name. Those built in or required are always there, once they are defined. */
  readonly behaviors: Behaviors & {
    readonly [
      Key in Name | Extract<WithRequired<Name | ForwardedName<Options>>, BehaviorName>
    ]: BehaviorNameMap[Key];
  };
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
  with<const Names extends readonly BehaviorName[], const Options extends MixOptions>(
    ...args: [...names: Names, options: Options]
  ): MixedClass<Base, Names[number], Options>;
}
