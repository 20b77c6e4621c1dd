/** One thing that a schema found wrong. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a schema made of a value. */
export type SchemaResult<Output = unknown> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

/** The part of a Standard Schema, such as one of zod, that props use. */
export interface Schema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
  };
}

/** What a prop holds: a built-in type, one of a list of words, or what a Standard Schema accepts. */
export type PropType =
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | ObjectConstructor
  | ArrayConstructor
  | readonly string[]
  | Schema;

/** A prop in full. */
export interface PropOptions {
  /** Checks every value, read or written. Default: `String`, or no check if there is a `parse`. */
  readonly type?: PropType;
  /**
   * The value while the attribute is missing or bad, or a function that computes it from other props, such as
   * `(): number => this.props.min + 10`. Default: the schema's, `false` for a boolean, or `undefined`.
   */
  readonly default?: unknown;
  /** The one attribute to read. Default: `behavior-prop-name`, and then `data-behavior-prop-name`. */
  readonly attribute?: string;
  /** Writing the prop also writes the attribute. Default: `false`. */
  readonly reflect?: boolean;
  /** Turns the attribute's text into a value. To refuse it, throw an error such as "must be a color". Default: by type. */
  readonly parse?: (text: string) => unknown;
  /** Turns a value into text for `reflect`, or into `null` for no attribute. Default: by type. */
  readonly format?: (value: never) => string | null;
  /** Each change also sends a `behavior:prop-change` event, whose detail is a `PropChange`. Default: `false`. */
  readonly event?: boolean;
}

/** What `props` takes: a type or options for each name. */
export type PropsSpec = Readonly<Record<string, PropType | PropOptions>>;

type ValueOfType<Type> =
  Type extends Schema<infer Output>
    ? Output
    : Type extends BooleanConstructor
      ? boolean
      : Type extends StringConstructor
        ? string | undefined
        : Type extends NumberConstructor
          ? number | undefined
          : Type extends ArrayConstructor
            ? unknown[] | undefined
            : Type extends readonly (infer Word)[]
              ? Word | undefined
              : Record<string, unknown> | undefined;

type ValueOfOptions<Options> = Options extends { type: infer Type }
  ? ValueOfType<Type>
  : Options extends { parse: (text: string) => infer Parsed }
    ? Parsed | undefined
    : string | undefined;

type ValueOf<Entry> = Entry extends PropType
  ? ValueOfType<Entry>
  : Entry extends { default: infer Default }
    ? Exclude<ValueOfOptions<Entry>, undefined> | Extract<Computed<Default>, null | undefined>
    : ValueOfOptions<Entry>;

type Computed<Default> = Default extends (props: never) => infer Value ? Value : Default;

type DefaultOf<Entry> = Readonly<ValueOfOptions<Entry>> | null | undefined;

/** Refuses an option that is misspelt, and a default of another type than the prop. */
export type CheckedSpec<Spec> = string extends keyof Spec
  ? unknown
  : {
      readonly [Name in keyof Spec]: Spec[Name] extends PropType
        ? unknown
        : {
            readonly [Option in keyof Spec[Name]]: Option extends 'default'
              ? DefaultOf<Spec[Name]> | ((props: never) => DefaultOf<Spec[Name]>)
              : Option extends keyof PropOptions
                ? unknown
                : never;
          };
    };

/** The object that `props` gives for a spec. */
export type Props<Spec> = { -readonly [Name in keyof Spec]: ValueOf<Spec[Name]> };

/** One change of one prop. Testing `name` narrows `old` and `value`. */
export type PropChange<Values = Record<string, unknown>> = {
  [Name in keyof Values]: { readonly name: Name; readonly old: Values[Name]; readonly value: Values[Name] };
}[keyof Values];

/** The props that changed together, by name. */
export type PropChanges<Values = Record<string, unknown>> = {
  readonly [Name in keyof Values]?: { readonly old: Values[Name]; readonly value: Values[Name] };
};

/** The callbacks that a behavior with props may have. */
export interface PropCallbacks<Values = Record<string, unknown>> {
  /** For each prop that changed. */
  propChangedCallback?(name: keyof Values, old: unknown, value: unknown): unknown;
  /** Once for all the props that changed together, after their `propChangedCallback`s. */
  propsChangedCallback?(changes: PropChanges<Values>): unknown;
}
