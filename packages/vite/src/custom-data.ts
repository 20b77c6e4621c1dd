// The format is VS Code's: https://github.com/microsoft/vscode-html-languageservice/blob/main/docs/customData.md

import { readFileSync } from 'node:fs';
import { fold } from '../../core/dist/runtime/base/names.js';
import { NOTICE } from './generated-file.js';

interface Value {
  readonly name: string;
  readonly description?: string;
}

interface CustomData {
  readonly globalAttributes: readonly (Value & { readonly values?: readonly Value[] })[];
}

const shipped = JSON.parse(
  readFileSync(new URL('../../behaviors/hasa.html-data.json', import.meta.url), 'utf8'),
) as CustomData;

const readyMade = shipped.globalAttributes.find(({ name }) => name === 'has')!.values!;

export const readyMadeNames: readonly string[] = readyMade.map(({ name }) => name);

/** The data that Hasa ships, with a project's names first among the values of `has`. */
export function customDataFor(own: readonly Value[]): string {
  const all = [...own, ...readyMade];
  const values = all.filter((value) => value === all.find(({ name }) => fold(name) === fold(value.name)));
  const globalAttributes = shipped.globalAttributes.map((attribute) =>
    attribute.name === 'has' ? { ...attribute, values } : attribute,
  );
  return `${JSON.stringify({ $comment: NOTICE, ...shipped, globalAttributes }, null, 2)}\n`;
}
