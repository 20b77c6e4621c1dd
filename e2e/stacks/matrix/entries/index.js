// The rows of the matrix. Each other file in this folder exports a list of entries, and joins by being here.
// Write `setUp` and `state` as arrow functions, as they are sent to the page.
//
// An entry has:
//   name            The behavior. Several entries may have one name, each with a `title`.
//   uses            Other ready-made names that its markup lists.
//   setUp           Runs once, in a page that no other cell shares, to define what is not ready-made.
//   html            Its markup, with only the ids that it needs. It brings its own form, if it has fields.
//   act(page)       What a user does, with real keys and clicks.
//   state()         Runs in the page, and gives what the user chose.
//   expected        What `state` gives after `act`, and after each writer.
//   expectedInCopy  What it gives after Back or in a clone, if that is meant to differ, as for an open menu.
//   typeIn          The selector of a text field that can be typed in after `act`. Default: one after the markup.
//   changesAddress  It edits the address, so Turbo and htmx find no copy on Back, and the server must answer.
//   resetByWriter   Names of native fields whose typed or ticked value the libraries themselves reset.
//   next(page)      What the user does afterwards. It must leave the page free, so it closes a modal.
//   expectedNext    What `state` gives after that.
//   remains(html)   The markup once the name is removed, if what the user did is meant to stay. Default: `html`.

import { readdirSync } from 'node:fs';

const files = readdirSync(new URL('.', import.meta.url)).filter((file) => file !== 'index.js');
const modules = await Promise.all(files.map((file) => import(`./${file}`)));

export const entries = modules.flatMap((module) => module.default);
