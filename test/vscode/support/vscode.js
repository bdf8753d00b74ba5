// A real VS Code with the packed extension installed, driven through Chromium as a user would.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from '../../browser/support/chromium.js';
import { ROOT } from '../../support/fixtures.js';
import { installCodeServer } from './install.js';

const FLAGS = [
  ...['--bind-addr', '127.0.0.1:0', '--auth', 'none', '--disable-proxy'],
  ...['--disable-telemetry', '--disable-update-check', '--disable-workspace-trust'],
];

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Light Modern',
  'workbench.tips.enabled': false,
  'editor.minimap.enabled': false,
  'editor.hover.above': false,
  'editor.scrollBeyondLastLine': false,
  'files.autoSave': 'off',
  'git.enabled': false,
  'chat.commandCenter.enabled': false,
  // The terminal's text is then in the page.
  'terminal.integrated.gpuAcceleration': 'off',
};

export class VsCode {
  #home = mkdtempSync(join(tmpdir(), 'lectern-vscode-'));
  folder = join(this.#home, 'course');
  #server;
  #browser;
  /** Playwright's page. */
  page;

  /** Opens a folder that has these files. Call `close` even if this fails. */
  async start(files) {
    mkdirSync(this.folder);
    for (const [name, text] of Object.entries(files)) writeFileSync(join(this.folder, name), text);
    const url = await this.#serve();
    this.#browser = await launchChromium(['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1']);
    this.page = await this.#browser.newPage({ viewport: { width: 1100, height: 800 } });
    this.page.setDefaultTimeout(90_000);
    await this.page.goto(`${url}?folder=${encodeURIComponent(this.folder)}`);
    await this.page.locator('.explorer-item').first().waitFor();
  }

  async close() {
    await this.#browser?.close();
    if (this.#kill()) await once(this.#server, 'exit');
    rmSync(this.#home, { recursive: true, force: true, maxRetries: 5 });
  }

  async open(name) {
    await this.page.locator('.explorer-item', { hasText: name }).dblclick();
    await this.page.locator(`.monaco-editor.focused[data-uri$="${encodeURIComponent(name)}"]`).waitFor();
  }

  /** Runs a command of the palette by its title. */
  command(title) {
    return this.#pick(`>${title}`, title);
  }

  goTo(line, column) {
    return this.#pick(`:${line}:${column}`, `Go to line ${line}`);
  }

  /** Waits for an element that has this text. */
  async see(selector, hasText) {
    const found = this.page.locator(selector, { hasText }).filter({ visible: true }).first();
    await found.waitFor();
    return found;
  }

  /** Saves the open file, and gives its text. */
  async saved(name) {
    await this.page.keyboard.press('Control+s');
    await this.page.locator('.tab.active:not(.dirty)').waitFor();
    return readFileSync(join(this.folder, name), 'utf8');
  }

  /** Writes editors/vscode/dist/NAME.png. */
  screenshot(name) {
    return this.page.screenshot({ path: join(ROOT, `editors/vscode/dist/${name}.png`) });
  }

  /** Ends the server's group of processes, and tells whether it was running. */
  #kill() {
    const { pid, exitCode, signalCode } = this.#server ?? {};
    return exitCode === null && signalCode === null && process.kill(-pid, 'SIGKILL');
  }

  async #pick(text, row) {
    await this.page.keyboard.press('F1');
    await this.page.locator('.quick-input-box input').fill(text);
    await this.see('.quick-input-list .monaco-list-row.focused', row);
    await this.page.keyboard.press('Enter');
    await this.page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
  }

  /** Gives the address. */
  #serve() {
    const [data, extensions, config] = ['data', 'extensions', 'config.yaml'].map((name) => join(this.#home, name));
    const words = [installCodeServer(), '--user-data-dir', data, '--extensions-dir', extensions, '--config', config];
    const env = { ...process.env, EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: this.#home };
    const vsix = join(ROOT, 'editors/vscode/dist/lectern.vsix');
    execFileSync(process.execPath, [...words, '--install-extension', vsix], { env });
    mkdirSync(join(data, 'User'), { recursive: true });
    writeFileSync(join(data, 'User/settings.json'), JSON.stringify(SETTINGS));
    this.#server = spawn(process.execPath, [...words, ...FLAGS], {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    // An interrupted run would otherwise leave the server, which asks for no password, running.
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
    process.once('exit', () => this.#kill());
    return new Promise((resolve, reject) => {
      let log = '';
      this.#server.stdout.on('data', (data) => {
        log += data;
        const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(log) ?? [];
        if (url) resolve(url);
      });
      this.#server.on('exit', () => reject(new Error(`code-server ended:\n${log}`)));
    });
  }
}
