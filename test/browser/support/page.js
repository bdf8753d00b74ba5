// A page of an app's own, beside which the library is `lectern.js`.
import { join } from 'node:path';
import { build } from 'esbuild';
import { serveFolder } from '../../../playground/scripts/server.js';
import { ROOT } from '../../support/fixtures.js';
import { scratch } from '../../support/process.js';
import { launchChromium } from './chromium.js';

export async function openWithLibrary(t, files) {
  const folder = scratch(t, files);
  const entryPoints = [join(ROOT, 'dist/index.js')];
  await build({ entryPoints, bundle: true, minify: true, globalName: 'lectern', outfile: join(folder, 'lectern.js') });
  const { server, url } = await serveFolder(folder, { port: 0 });
  t.after(() => server.close());
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  return page;
}
