import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import hasa from 'hasa/vite';
import { defineConfig } from 'vite';
import { cities } from './plugins/cities.ts';
import { shell } from './plugins/shell.ts';

const pages = readdirSync(import.meta.dirname).filter((file) => file.endsWith('.html'));

export default defineConfig({
  appType: 'mpa',
  base: './',
  plugins: [shell(), cities(), hasa({ load: 'seen', names: ['rating', 'spotlight'] })],
  build: { rolldownOptions: { input: pages.map((page) => join(import.meta.dirname, page)) } },
});
