import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { test as base } from '@playwright/test';
import hasa from 'hasa/vite';
import { build, createLogger, createServer, preview } from 'vite';
import { root as repository } from '../../scripts/run.js';

export { expect } from '@playwright/test';

/** A user's project in a temporary folder, with a copy of Hasa installed, so that Vite treats it as a dependency. */
class Site {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'hasa-site-')));
  warnings = [];
  #server;

  constructor() {
    const built = ['core', 'behaviors', 'vite'].map((name) => `packages/${name}/dist`);
    for (const path of ['package.json', 'packages/behaviors/hasa.html-data.json', ...built]) {
      cpSync(join(repository, path), join(this.root, 'node_modules/hasa', path), { recursive: true });
    }
    for (const name of Object.keys(JSON.parse(this.read('node_modules/hasa/package.json')).dependencies)) {
      const path = join('node_modules', name);
      mkdirSync(dirname(join(this.root, path)), { recursive: true });
      symlinkSync(realpathSync(join(repository, path)), join(this.root, path), 'junction');
    }
    this.write({ 'package.json': '{ "type": "module" }' });
  }

  write(files) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.root, path)), { recursive: true });
      writeFileSync(join(this.root, path), text);
    }
  }

  read(path) {
    return readFileSync(join(this.root, path), 'utf8');
  }

  remove(path) {
    rmSync(join(this.root, path));
  }

  rename(from, to) {
    renameSync(join(this.root, from), join(this.root, to));
  }

  /** Loads a module on the server's side of the dev server. */
  loadOnServer(id) {
    return this.#server.ssrLoadModule(id);
  }

  /** The dependencies that the dev server found before any page asked for one. */
  async scanned() {
    const { depsOptimizer } = this.#server.environments.client;
    await depsOptimizer.scanProcessing;
    return Object.keys({ ...depsOptimizer.metadata.discovered, ...depsOptimizer.metadata.optimized });
  }

  /** Starts the dev server, and gives its URL. */
  async dev(options, config) {
    let watching = Promise.resolve();
    const ready = {
      name: 'ready',
      configureServer: ({ watcher }) =>
        void (watching = new Promise((resolve) => watcher.once('ready', resolve))),
    };
    const inline = this.#config('development', options, config);
    // Without this, the watcher drops a change that comes within 50 ms of the last.
    const watch = { awaitWriteFinish: { stabilityThreshold: 60, pollInterval: 20 } };
    const server = { host: '127.0.0.1', port: 0, watch };
    this.#server = await createServer({ ...inline, plugins: [...inline.plugins, ready], server });
    await this.#server.listen();
    await watching;
    return this.#server.resolvedUrls.local[0];
  }

  /** Builds for production, and gives the files. */
  async build(options, config) {
    return (await build(this.#config('production', options, config))).output;
  }

  /** Builds, serves the result, and gives its URL. */
  async preview(options, config) {
    await this.build(options, config);
    const inline = this.#config('production', options, config);
    this.#server = await preview({ ...inline, preview: { host: '127.0.0.1', port: 0 } });
    return this.#server.resolvedUrls.local[0];
  }

  async close() {
    // Closing does not stop the bundling of dependencies, which would fail on a deleted folder.
    const optimizer = this.#server?.environments?.client.depsOptimizer;
    await optimizer?.scanProcessing;
    await Promise.allSettled(
      Object.values(optimizer?.metadata.discovered ?? {}).map((each) => each.processing),
    );
    await this.#server?.close();
    rmSync(this.root, { recursive: true, force: true });
  }

  #config(mode, options, { plugins = [], ...config } = {}) {
    // Vite keeps the value of its first run in a process.
    process.env.NODE_ENV = mode;
    const warn = (message) => this.warnings.push(stripVTControlCharacters(message));
    const customLogger = { ...createLogger('silent'), warn };
    return {
      root: this.root,
      configFile: false,
      logLevel: 'warn',
      customLogger,
      plugins: [...plugins, hasa(options)],
      ...config,
    };
  }
}

export const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  site: async ({}, use) => {
    const site = new Site();
    await use(site);
    await site.close();
  },
});

/** A page with this body, which starts on line 2. */
export const html = (body) =>
  `<!doctype html><html lang="en"><head><title>Site</title></head><body>\n${body}`;

/** A behavior's source. It shows `text` in its host, and counts its instances in the attribute `made`. */
export const showing = (text, declaration = 'export default class') => `${declaration} {
  connectedCallback(element) {
    element.textContent = ${JSON.stringify(text)};
    element.setAttribute('made', String(Number(element.getAttribute('made')) + 1));
  }
  removedCallback(element) {
    element.textContent = 'removed';
  }
}`;
