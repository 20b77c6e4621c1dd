import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { build } from 'vite';
import type { Suite } from './suite.ts';

// Isolation gives `performance.now()` its finest resolution.
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/** Builds each contender of a suite for production, and serves it as `/<contender>.js`, beside an empty page. */
export async function serve(
  root: string,
  name: string,
  suite: Suite,
): Promise<{ origin: string; close(): void }> {
  const outDir = join(root, 'dist', name);
  const files = new Map<string, [type: string, body: string | Buffer]>([
    ['/', ['text/html', '<!doctype html><html lang="en"><meta charset="utf-8"><title>Bench</title><body>']],
    ['/data.json', ['application/json', JSON.stringify(suite.data?.() ?? null)]],
  ]);
  // Vite has set this for loading the harness, and would pick development builds by it.
  process.env['NODE_ENV'] = 'production';
  for (const contender of suite.contenders) {
    const input = join(root, suite.folder ?? join('suites', name), `${contender}.ts`);
    const output = { entryFileNames: `${contender}.js`, codeSplitting: false };
    await build({
      configFile: false,
      root,
      logLevel: 'error',
      build: {
        outDir,
        emptyOutDir: false,
        rolldownOptions: { input, output, preserveEntrySignatures: 'strict' },
      },
    });
    files.set(`/${contender}.js`, ['text/javascript', readFileSync(join(outDir, `${contender}.js`))]);
  }

  const server = createServer((request, response) => {
    const [type, body] = files.get(request.url ?? '') ?? [];
    response.writeHead(body ? 200 : 404, { ...ISOLATED, 'content-type': type ?? 'text/plain' }).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
