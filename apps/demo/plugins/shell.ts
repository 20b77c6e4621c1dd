import { basename } from 'node:path';
import type { Plugin } from 'vite';

const TITLES = {
  'index.html': 'Start',
  'tables.html': 'Tables',
  'gallery.html': 'Widgets',
  'props.html': 'Props',
  'systems.html': 'Systems',
};

const HEAD = `<meta name="viewport" content="width=device-width, initial-scale=1" />
  <meta name="color-scheme" content="light dark" />
  <link rel="icon" href="/icon.svg" />
  <link rel="stylesheet" href="/src/shell/shell.css" />`;

/** Fills each page's `<!-- head -->`, `<!-- header -->` and `<!-- footer -->`. */
export function shell(pages: string[]): Plugin {
  return {
    name: 'demo:shell',
    transformIndexHtml: {
      order: 'pre',
      handler: (html, { filename }) =>
        html
          .replace('<!-- head -->', HEAD)
          .replace('<!-- header -->', header(pages, basename(filename)))
          .replace(
            '<!-- footer -->',
            '<footer class="site-footer">Hasa is open source, under the MIT licence.</footer>',
          ),
    },
  };
}

function header(pages: string[], current: string): string {
  const links = Object.entries(TITLES)
    .filter(([page]) => pages.includes(page))
    .map(
      ([page, title]) => `<a href="./${page}"${page === current ? ' aria-current="page"' : ''}>${title}</a>`,
    );
  return `<header class="site-header">
    <a class="brand" href="./index.html"><img src="/icon.svg" alt="" width="28" height="28" />Hasa</a>
    <nav aria-label="Demos">${links.join('')}</nav>
  </header>`;
}
