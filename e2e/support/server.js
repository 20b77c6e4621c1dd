import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { bundles } from './bundle.js';

/** Serves the bundles, and the routes that a test adds, on a free local port. */
export async function startServer() {
  const routes = new Map();
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const route = routes.get(pathname);
    if (route) return route(request, response);
    const file =
      pathname === '/in-page.js' ? new URL('in-page.js', import.meta.url) : join(bundles, pathname);
    readFile(file).then(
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
