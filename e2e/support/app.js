import { expect } from '@playwright/test';
import { importMap } from './bundle.js';
import { startServer } from './server.js';

let pages = 0;

/** A test's page and server. `driver` is a Playwright page, or anything with its `goto` and `evaluate`. */
export class App {
  #driver;
  #server;
  #opened = false;

  constructor(driver, server, build) {
    this.#driver = driver;
    this.#server = server;
    this.build = build;
    this.origin = server.origin;
  }

  /** The start of a test page, up to its body: the globals of in-page.js, and an import map. */
  head({ lang = 'en', head = '' } = {}) {
    const map = JSON.stringify(importMap(this.build));
    return `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>Test</title>
      <script src="/in-page.js"></script><script type="importmap" nonce="test">${map}</script>${head}`;
  }

  /** Opens a page with this body, and then imports the entries. `hasa` becomes a global. */
  async open(body = '', { imports = ['hasa/global'], headers, ...options } = {}) {
    const path = `/page-${++pages}`;
    this.serve(path, `${this.head(options)}<body>${body}`, headers);
    await this.goto(path);
    await this.run(async (names) => {
      window.hasa = await import('hasa');
      for (const name of names) await import(name);
      await settle();
    }, imports);
  }

  async goto(path) {
    await this.#driver.goto(this.origin + path);
    this.#opened = true;
  }

  /** Answers a path with text, HTML by default, or with a `(request, response)` handler. */
  serve(path, content, headers) {
    const send = (_request, response) =>
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers }).end(content);
    this.#server.routes.set(path, typeof content === 'function' ? content : send);
  }

  /** Runs a function in the page. Its argument and result are JSON. */
  run(action, argument) {
    return this.#driver.evaluate(action, argument);
  }

  /** Runs a function in the page, waits out the microtasks, and gives what was logged. */
  async logOf(action, argument) {
    await this.run(action, argument);
    return this.run(() => settle().then(take));
  }

  /** Takes the errors that the page has reported. */
  takeErrors() {
    return this.run(async () => {
      await window.settle?.();
      return (window.errors?.splice(0) ?? []).map((error) => ({
        code: error?.code ?? null,
        message: error?.message ?? String(error),
      }));
    });
  }

  /** Lends this app to a test, and fails the test if it leaves an error. */
  async lend(use) {
    await use(this);
    this.#server.routes.clear();
    if (this.#opened) expect(await this.takeErrors(), 'errors that the test did not take').toEqual([]);
  }
}

/** The fixtures that both kinds of test share. */
export const sharedFixtures = {
  build: ['development', { option: true }],
  server: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await startServer();
      await use(server);
      server.close();
    },
    { scope: 'worker' },
  ],
};
