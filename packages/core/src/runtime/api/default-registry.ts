import { DEV } from '#development';
import { startDevelopment } from '../../development/start.js';
import { engine } from './engine.js';
import type { BehaviorRegistry as Registry } from './registry-class.js';

/** Maps names to behavior classes, for the roots that it observes. */
export type BehaviorRegistry = Registry;

/** Makes a registry whose names hold only in the roots that it observes. */
export const BehaviorRegistry: typeof Registry = engine.BehaviorRegistry;

/** The default registry, which observes the document. Every copy of Hasa on a page has the same one. */
export const registry: BehaviorRegistry = engine.state.registry;

if (DEV) startDevelopment();
