// Installs code-server, which is VS Code served to a browser. It is kept outside the project, as it takes 317 MB.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

/** VS Code 1.100. Later ones need a later Node than the project does. */
const VERSION = '4.100.3';

const FOLDER = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'lectern', `code-server-${VERSION}`);
const VSCODE = join(FOLDER, 'node_modules/code-server/lib/vscode');
const FINISHED = join(FOLDER, 'finished');

/** Gives the path of its entry script. */
export function installCodeServer() {
  if (!existsSync(FINISHED)) install();
  return join(FOLDER, 'node_modules/code-server/out/node/entry.js');
}

/** Install scripts would download binaries, so the few native modules are built here, with this Node's own headers. */
function install() {
  console.log(`Installing code-server in ${FOLDER}, which takes a few minutes`);
  const ownEnv = Object.entries(process.env).filter(([name]) => !/^npm_(?:config_local_prefix|package)/.test(name));
  const env = {
    ...Object.fromEntries(ownEnv),
    npm_config_nodedir: dirname(dirname(process.execPath)),
    npm_config_build_from_source: 'true',
  };
  const npm = (cwd, words) => execSync(`npm ${words}`, { cwd, env, stdio: ['ignore', 'inherit', 'inherit'] });
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, 'package.json'), '{ "private": true }');
  npm(FOLDER, `install --ignore-scripts code-server@${VERSION}`);
  npm(FOLDER, 'rebuild argon2');
  for (const folder of [VSCODE, join(VSCODE, 'extensions')]) npm(folder, 'install --ignore-scripts --omit=dev');
  symlinkSync('node_modules', join(VSCODE, 'node_modules.asar'));
  npm(VSCODE, 'rebuild @vscode/spdlog native-watchdog');
  // The terminal's module. `rebuild` would also run a script of its own, which fails.
  npm(VSCODE, 'explore node-pty -- node-gyp rebuild');
  writeFileSync(FINISHED, '');
}
