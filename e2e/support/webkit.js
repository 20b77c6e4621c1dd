// Drives WebKitGTK over plain WebDriver, behind the few methods of Playwright's browser and page that `App` uses.

import { spawn } from 'node:child_process';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';
import { findBrowser } from '../../scripts/browsers.js';

export async function startWebKit() {
  const port = await freePort();
  const driver = spawn('xvfb-run', ['--auto-servernum', findBrowser('webkit'), `--port=${port}`], {
    // With no graphics card, compositing doubles the cost of a page.
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
    detached: true,
    stdio: 'ignore',
  });
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver: ${value.error}: ${value.message}`);
    return value;
  };
  const stop = () => process.kill(-driver.pid);
  process.once('exit', stop);

  await expect.poll(() => send('GET', '/status').then(Boolean, () => false), { timeout: 30_000 }).toBe(true);
  const { sessionId } = await send('POST', '/session', { capabilities: {} });
  const session = `/session/${sessionId}`;

  return {
    newPage: () => ({
      goto: (url) => send('POST', `${session}/url`, { url }),
      async evaluate(action, argument) {
        // As in Playwright, text is an expression.
        const source = typeof action === 'string' ? `() => (${action})` : action;
        const script = `const [argument, done] = arguments;
          Promise.resolve(argument).then(${source}).then(
            (result) => done(JSON.stringify({ result })),
            (error) => done(JSON.stringify({ error: error + '\\n' + error?.stack })));`;
        const reply = await send('POST', `${session}/execute/async`, { script, args: [argument ?? null] });
        const { result, error } = JSON.parse(reply);
        if (error) throw new Error(error);
        return result;
      },
    }),
    async close() {
      await send('DELETE', session);
      process.off('exit', stop);
      stop();
    },
  };
}

function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}
