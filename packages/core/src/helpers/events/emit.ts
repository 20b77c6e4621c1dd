import { ownerOf } from '../shared/owner-of.js';
import { send } from './send.js';

/** How `emit` sends an event. */
export interface EmitOptions {
  /** Listeners may call `preventDefault()`, which makes `emit` return `false`. Default: `false`. */
  cancelable?: boolean | undefined;
  /** The event leaves the shadow root that the host is in. Default: `false`. */
  composed?: boolean | undefined;
  /** Default: `true`. */
  bubbles?: boolean | undefined;
  /** The event's name starts with `behavior:`. Turn it off for a plain name, such as `change`. Default: `true`. */
  prefix?: boolean | undefined;
}

type NameAfterPrefix<Type> = Type extends `${string}:${infer Name}` ? Name : Type;

type DetailOf<Type extends keyof BehaviorEventMap> =
  BehaviorEventMap[Type] extends CustomEvent<infer Detail> ? Detail : unknown;

/** A detail that may be `null` or `undefined` can be left out. */
type DetailAndOptions<Detail> = null extends Detail
  ? [detail?: Detail, options?: EmitOptions]
  : undefined extends Detail
    ? [detail?: Detail, options?: EmitOptions]
    : [detail: Detail, options?: EmitOptions];

/**
 * Sends an event that `BehaviorEventMap` declares. With its full name as the type argument, the detail is checked.
 *
 * @example
 * emit<'stepper:change'>(this, 'change', { total });
 */
export function emit<Type extends keyof BehaviorEventMap = never>(
  behavior: object,
  name: NameAfterPrefix<Type>,
  ...rest: DetailAndOptions<DetailOf<Type>>
): boolean;
/**
 * Sends a bubbling `CustomEvent` named `behavior:name` from the host. Returns `false` if a listener canceled it.
 * Declare the event in `BehaviorEventMap` to type its listeners.
 *
 * @example
 * if (emit(this, 'dismiss', { reason }, { cancelable: true })) this.close();
 */
export function emit(behavior: object, name: string, detail?: unknown, options?: EmitOptions): boolean;
export function emit(behavior: object, name: string, detail?: unknown, options?: EmitOptions): boolean {
  return send(ownerOf(behavior), name, detail, options);
}
