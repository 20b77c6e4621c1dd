// Which runs of the matrix are worth their time.

import { entries } from './entries/index.js';
import { markups } from './markups.js';
import { writers } from './writers.js';

const ALL = Object.keys(markups);
const OPPOSITES = ['no ids, no white space', 'ids, white space'];
const HAS_ROWS = /<table|filterable|pageable/;

/** The names of the spellings in which a cell is tried. */
export function spellingsOf(entry, writer, build) {
  // This run is for the warnings, and must be quick. Each behavior and each library meets all four spellings in turn.
  if (build === 'development') return [takeTurn(ALL, entry, Object.values(writers).indexOf(writer))];
  // By V8's block coverage, the two mixed spellings reach code of their own only where a morph meets rows.
  return writer.kind === 'morph' && HAS_ROWS.test(entry.html) ? ALL : OPPOSITES;
}

/** Firefox takes three times as long. There each behavior meets one morph and one copy, which take turns. */
export function isInFirefoxSlice(entry, writer) {
  const ofItsKind = Object.values(writers).filter(({ kind }) => kind === writer.kind);
  return writer === takeTurn(ofItsKind, entry);
}

function takeTurn(choices, entry, offset = 0) {
  return choices[(entries.indexOf(entry) + offset) % choices.length];
}
