// @ts-check
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

/** @type {Record<string, string>} */
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/**
 * Serves the files of one flat folder, to this machine only. No path in a request ever reaches the file system.
 * @param {string} folder
 * @param {{ port: number, base?: string }} where port 0 is any free one
 */
export async function serveFolder(folder, { port, base = '/' }) {
  const files = new Map(readdirSync(folder).map((name) => [base + name, readFileSync(join(folder, name))]));
  const server = createServer(({ url = '' }, response) => {
    const path = url.replace(/\?.*/, '').replace(/\/$/, '/index.html');
    const body = files.get(path);
    const type = (body && TYPES[extname(path)]) ?? 'text/plain';
    response.writeHead(body ? 200 : 404, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-cache' });
    response.end(body ?? 'Not found\n');
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { server, url: `http://localhost:${address.port}${base}` };
}
