import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin } from 'vite';

const read = (path: string): string => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

const LINKS = [
  { label: 'Start', pages: ['index.html'] },
  { label: 'Admin', pages: ['admin.html', 'admin-server.html'] },
  { label: 'Tables', pages: ['tables.html'] },
  { label: 'Widgets', pages: ['gallery.html'] },
  { label: 'Props', pages: ['props.html'] },
  { label: 'Systems', pages: ['systems.html'] },
];

/**
 * Puts each page in the frame that all share. A page is a `<main>`, after what belongs in the `<head>`.
 * `<!-- include path -->` stands for a file that several pages have.
 */
export function shell(): Plugin {
  return {
    name: 'demo:shell',
    transformIndexHtml: {
      order: 'pre',
      handler(page, { filename }) {
        const start = page.indexOf('<main');
        return read('src/shell/frame.html')
          .replace('<!-- links -->', links(basename(filename)))
          .replace('<!-- head -->', () => page.slice(0, start).replace('</title>', ' · Hasa</title>'))
          .replace('<!-- main -->', () => page.slice(start))
          .replaceAll(/<!-- include (\S+) -->/g, (_comment, path: string) => read(path));
      },
    },
  };
}

function links(current: string): string {
  return LINKS.map(
    ({ label, pages }) =>
      `<a href="./${pages[0]}"${pages.includes(current) ? ' aria-current="page"' : ''}>${label}</a>`,
  ).join('');
}
