// The built site in a browser, driven as a user would.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { serveFolder } from '../../../playground/scripts/server.js';
import { ROOT } from '../../support/fixtures.js';
import { launchChromium } from './chromium.js';

export const DIST = join(ROOT, 'playground/dist');

/** A BKIT program with these lines as the body of `main`, from line 3 on. */
export const bkit = (...lines) => `Function: main\nBody:\n${lines.map((line) => `  ${line}\n`).join('')}EndBody.\n`;

/**
 * Starts a server and a browser for the tests of one file, and gives the function that opens the site as a new user.
 * The site is in a subfolder, and every test also fails on an uncaught error or a request for anything outside it.
 */
export function usePlayground() {
  let site;
  let browser;
  before(async () => {
    site = await serveFolder(DIST, { port: 0, base: '/some/folder/' });
    browser = await launchChromium();
  });
  after(async () => {
    await browser?.close();
    site?.server.close();
  });
  return async (t, { url = site.url, hash = '', prepare, ...options } = {}) => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
    const faults = [];
    context.on('weberror', (fault) => faults.push(fault.error().message));
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('request', (request) => {
      const own = ['blob:', 'data:', new URL('.', url).href].some((prefix) => request.url().startsWith(prefix));
      if (!own) faults.push(`fetched ${request.url()}`);
    });
    t.after(async () => {
      await context.close();
      assert.deepEqual(faults, []);
    });
    if (prepare) await context.addInitScript(prepare);
    const playground = new Playground(await context.newPage());
    await playground.page.goto(url + hash);
    await playground.checked();
    return playground;
  };
}

class Playground {
  constructor(page) {
    this.page = page;
    this.editor = page.getByRole('textbox', { name: 'Program', exact: true });
    this.input = page.getByRole('textbox', { name: 'Input' });
    this.examples = page.getByRole('combobox', { name: 'Examples' });
  }

  /** Waits until an element shows a text, or matches a pattern. */
  shows(selector, text) {
    return this.page.locator(selector, { hasText: text }).first().waitFor();
  }

  text(selector) {
    return this.page.locator(selector).textContent();
  }

  checked() {
    return this.shows('#problem-summary', /problems|error|warning/);
  }

  /** The lines of the editor or the listing that are drawn, which are all those of a short text. */
  async lines(selector = '#editor') {
    return (await this.page.locator(`${selector} .cm-line`).allTextContents()).join('\n');
  }

  async write(source) {
    await this.editor.press('ControlOrMeta+a');
    await this.editor.evaluate((content, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      content.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, source);
  }

  async choose(name) {
    await this.page.getByRole('radio', { name, exact: true }).check();
  }

  press(name) {
    return this.page.getByRole('button', { name, exact: true }).click();
  }

  tab(name) {
    return this.page.getByRole('tab', { name });
  }

  /** Runs the program to its end, and gives its output. */
  async run() {
    await this.press('Run');
    await this.shows('#run-status', /^(?!Running)/);
    return this.text('#output');
  }

  async share() {
    await this.press('Share');
    const link = await this.page.getByRole('textbox', { name: 'Link' }).inputValue();
    await this.press('Close');
    return link;
  }

  async reload() {
    await this.page.reload();
    await this.checked();
  }

  /** Moves the mouse to where a text first stands in the editor. */
  async pointAt(text) {
    const { x, y } = await this.editor.evaluate((content, wanted) => {
      const walker = document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
      while (walker.nextNode() && !walker.currentNode.data.includes(wanted));
      const start = walker.currentNode.data.indexOf(wanted);
      const range = new Range();
      range.setStart(walker.currentNode, start);
      range.setEnd(walker.currentNode, start + wanted.length);
      const box = range.getBoundingClientRect();
      return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    }, text);
    await this.page.mouse.move(x, y, { steps: 2 });
  }
}
