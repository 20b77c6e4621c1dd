import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { FOLDERS } from './bundle.js';

/** Serves the bundles, and the routes that a test adds, on a free local port. */
export async function startServer() {
  const routes = new Map();
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const route = routes.get(pathname);
    if (route) return route(request, response);
    readScript(pathname).then(
      (code) =>
        response
          .writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'max-age=600' })
          .end(code),
      () => response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end(),
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    routes,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

async function readScript(pathname) {
  if (pathname === '/in-page.js') return readFile(new URL('in-page.js', import.meta.url));
  const [, folder, ...path] = pathname.split('/');
  if (!Object.hasOwn(FOLDERS, folder)) throw new Error(`There is no script at ${pathname}.`);
  return readFile(join(FOLDERS[folder], ...path));
}
