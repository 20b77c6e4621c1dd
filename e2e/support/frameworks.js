// The real CSS of popular frameworks, from npm. Each function serves it, and gives a `<link>` for a page's head.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const { resolve } = createRequire(import.meta.url);

/** The set-up that the styling guide gives. */
const TAILWIND_SETUP = '@layer theme, base, hasa, components, utilities;';

let sheets = 0;

export function bootstrap(app) {
  return link(app, readFileSync(resolve('bootstrap/dist/css/bootstrap.min.css')));
}

/** Much of this CSS applies only under `<body class="govuk-frontend-supported">`. */
export function govuk(app) {
  return link(app, readFileSync(resolve('govuk-frontend/dist/govuk/govuk-frontend.min.css')));
}

/** Compiles Tailwind with the utilities that `html` names. `setup` is the CSS before its import. */
export async function tailwind(app, html, { setup = TAILWIND_SETUP } = {}) {
  const { compile } = await import('tailwindcss');
  const path = resolve('tailwindcss/index.css');
  const compiler = await compile(`${setup}\n@import 'tailwindcss';`, {
    loadStylesheet: async () => ({ path, base: dirname(path), content: readFileSync(path, 'utf8') }),
  });
  return link(app, compiler.build(html.split(/[\s"]+/)));
}

function link(app, css) {
  const path = `/framework-${++sheets}.css`;
  app.serve(path, css, { 'content-type': 'text/css' });
  return `<link rel="stylesheet" href="${path}">`;
}
