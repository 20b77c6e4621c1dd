// Slips in markup that the runtime never looks at, and so cannot report as it works.

import type { Listener } from '../helpers/events/listener.js';
import { engine } from '../runtime/api/engine.js';
import type { BehaviorRegistry } from '../runtime/api/registry-class.js';
import type { Attachment } from '../runtime/base/attachment.js';
import { getAttribute, getRootNode, matches, ownerDocument, readDocument } from '../runtime/base/dom.js';
import { describe } from '../runtime/base/errors.js';
import { fold, splitNames } from '../runtime/base/names.js';
import { didYouMean } from './nearest.js';

/** A likely mistake. The message has the fix. */
export interface Slip {
  readonly code: string;
  readonly message: string;
}

/** The attributes that these slips are in. */
export const CHECKED_ATTRIBUTES = ['data-has', 'data-controller', 'command', 'commandfor'];

/** The browser's own commands. */
const BUILT_IN_COMMAND = /^((show|hide|toggle)-(popover|modal|picker)|(request-)?close)$/i;

export function markupSlips(element: Element): Slip[] {
  const registry = engine.ownerOf?.(element, getRootNode.call(element));
  return registry ? [...attributeSlips(element, registry), ...commandSlips(element)] : [];
}

/** Defined names in an attribute that the registry does not read. */
function attributeSlips(element: Element, registry: BehaviorRegistry): Slip[] {
  const namesIn = (attribute: string): string[] =>
    splitNames(fold(getAttribute.call(element, attribute) ?? ''));
  const listed = namesIn(registry.attribute);
  return ['data-has', 'data-controller'].flatMap((attribute) =>
    namesIn(attribute).flatMap((name) => {
      const definition = registry.lookup(name) ?? engine.state.loader?.pending(name)[0];
      if (!definition || listed.includes(name)) return [];
      if (attribute === 'data-controller' && isStimulusController(element, name, definition)) return [];
      const problem = `${describe(element)} has ${attribute}="${name}", which Hasa does not read.`;
      return { code: 'wrong-attribute', message: `${problem} Write ${registry.attribute}="${name}".` };
    }),
  );
}

/** A page may run Stimulus too, and its `modal` or `tabs` has nothing to do with the ready-made one. */
function isStimulusController(element: Element, name: string, definition: { fallback?: boolean }): boolean {
  const { Stimulus } = globalThis as {
    Stimulus?: { getControllerForElementAndIdentifier?(element: Element, name: string): unknown };
  };
  if (Stimulus?.getControllerForElementAndIdentifier?.(element, name)) return true;
  const page = ownerDocument.call(element);
  const hasSigns = Stimulus ?? readDocument(page, 'querySelector').call(page, '[data-action*="#"]');
  return !!definition.fallback && !!hasSigns;
}

function commandSlips(element: Element): Slip[] {
  const command = getAttribute.call(element, 'command');
  if (!command || !matches.call(element, 'button')) return [];
  const id = getAttribute.call(element, 'commandfor');
  const root = getRootNode.call(element) as Document;
  const target =
    (element as { commandForElement?: Element }).commandForElement ?? root.getElementById?.(id ?? '');
  const start = `${describe(element)} has command="${command}", but`;
  if (!target) {
    const fix = id
      ? `no element has the id "${id}". Give its host that id, in the same document or shadow root.`
      : 'no commandfor. Set that to the id of its host.';
    return [{ code: 'missing-command-target', message: `${start} ${fix}` }];
  }

  const { attachments, plan } = engine.hostOf(target);
  const listed = attachments.flatMap(({ commands = [] }) => commands);
  // The page may have a listener of its own on an element that is no host.
  if (!attachments.length || plan!.missing.length || attachments.some(hearsAnyCommand)) return [];
  if (listed.includes(command) || BUILT_IN_COMMAND.test(command)) return [];
  const choices = listed.length ? ` It takes ${listed.join(', ')}.` : ' List its method in commands().';
  const advice =
    didYouMean(command, listed) ||
    (command.startsWith('--') ? choices : ' Your own commands start with "--".');
  return [
    { code: 'unknown-command', message: `${start} no behavior of ${describe(target)} lists it.${advice}` },
  ];
}

/** Whether a behavior has a `command` listener that `commands` did not add. */
function hearsAnyCommand({ hooks = [], commands }: Attachment): boolean {
  return !commands && (hooks as Partial<Listener>[]).some(({ type }) => [type].flat().includes('command'));
}
