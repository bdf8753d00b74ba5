// What a submission sees of the machine: the system and the tools on PATH, without the teacher's files among them.
import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import { statsOf } from '../../files/walk.js';

const SYSTEM = ['/usr', '/bin', '/sbin', '/lib', '/lib32', '/lib64', '/nix/store', '/var/lib/ghc'];
/** The parts of /etc without which compilers and interpreters do not start. */
const SETTINGS = /^(?:alternatives|ld\.so\..*|localtime|passwd|group|java.*|python.*|mono|maven|ocaml.*|fpc.*\.cfg)$/;
/** What the programs in a `bin` folder need beside it. */
const BESIDE_BIN = ['lib', 'lib64', 'libexec', 'include', 'share', 'conf', 'pyvenv.cfg'];
const BESIDE_PACKAGE = ['package.json', 'dist', 'node_modules'];

export const isWithin = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);

/** Where it really is, or would be if it were made. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const full = resolve(path);
    return dirname(full) === full ? full : join(realPath(dirname(full)), basename(full));
  }
}

export const pathFolders = (): string[] =>
  (process.env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder) && statsOf(folder)?.isDirectory());

export const rustupHome = (): string => process.env.RUSTUP_HOME ?? join(homedir(), '.rustup');

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/**
 * Bubblewrap's arguments. `secrets` are never seen, and nor are the working folder and the home, but for the tools in
 * them. What is `exposed` is seen besides.
 */
export function mounts(secrets: readonly string[], exposed: readonly string[]): string[] {
  const hidden = secrets.map(realPath);
  const personal = [process.cwd(), homedir()].map(realPath);
  const links = SYSTEM.filter((path) => lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink());
  const settings = namesIn('/etc').flatMap((name) => (SETTINGS.test(name) ? join('/etc', name) : []));
  const system = [...SYSTEM.filter((path) => !links.includes(path)), ...settings].filter(existsSync);
  const tools = toolPaths(personal, hidden).filter((path) => !links.some((link) => isWithin(path, link)));

  // From the top down, so that the nearest of them decides whether a path is seen.
  const shown = [...new Set([...system, ...tools, ...exposed.map((path) => resolve(path))])];
  const isSystem = (path: string) =>
    SYSTEM.some(
      (top) => [top, `${top}/local`].includes(path) || (top === dirname(path) && /bin|lib/.test(basename(path))),
    );
  const covered = [
    ...hidden,
    ...personal.filter((path) => !isSystem(path) && !exposed.some((each) => realPath(each) === path)),
  ];
  const covers = shown.flatMap((path) => {
    const real = realPath(path);
    return covered
      .filter((each) => isWithin(each, real) && existsSync(each))
      .map((each) => path + each.slice(real.length));
  });
  const steps = [...shown.map((path) => ({ path, shows: true })), ...covers.map((path) => ({ path, shows: false }))];
  const done: typeof steps = [];
  for (const step of steps.sort((a, b) => a.path.length - b.path.length)) {
    const isSeen = done.findLast(({ path }) => isWithin(step.path, path))?.shows ?? false;
    if (isSeen !== step.shows) done.push(step);
  }
  const isFolder = (path: string) => statsOf(path)?.isDirectory();
  // Bubblewrap would make the folders on the way for its own user alone.
  const ways = new Set<string>();
  for (const { path } of done) for (let way = dirname(path); way !== '/'; way = dirname(way)) ways.add(way);
  const isMade = (way: string) => way !== '/tmp' && !done.findLast(({ path }) => isWithin(way, path))?.shows;
  const made = [...ways].filter(isMade).map((path) => ({ path, words: ['--dir', path] }));
  const mounted = done.map(({ path, shows }) => ({
    path,
    words: !shows && isFolder(path) ? ['--tmpfs', path] : ['--ro-bind', shows ? path : '/dev/null', path],
  }));
  return [
    ...links.flatMap((link) => ['--symlink', readlinkSync(link), link]),
    ...[...mounted, ...made].sort((a, b) => a.path.length - b.path.length).flatMap(({ words }) => words),
    ...done.flatMap(({ path, shows }) => (!shows && isFolder(path) ? ['--remount-ro', path] : [])),
  ];
}

/** The folders on PATH, the programs that their links lead to, and the libraries of both. */
function toolPaths(personal: readonly string[], hidden: readonly string[]): string[] {
  const holdsPersonal = (folder: string) => [...personal, ...hidden].some((path) => isWithin(path, realPath(folder)));
  function withLibraries(bin: string): string[] {
    const prefix = dirname(bin);
    if (prefix === '/' || personal.includes(realPath(prefix))) return [];
    // A version manager's programs only start the real ones, which it keeps beside them.
    if (basename(bin) === 'shims') return holdsPersonal(prefix) ? [] : [prefix];
    if (basename(bin) !== 'bin') return [];
    if (existsSync(join(bin, 'rustup'))) return [bin, rustupHome()];
    // Every program keeps its user's data in ~/.local/share.
    const names = basename(prefix) === '.local' ? ['lib'] : BESIDE_BIN;
    const more = existsSync(join(prefix, 'package.json')) ? BESIDE_PACKAGE : [];
    return ['bin', ...names, ...more].map((name) => join(prefix, name));
  }
  const found = pathFolders().flatMap((given) => {
    const folder = resolve(given);
    const programs = ['/usr/bin', '/usr/sbin'].includes(realPath(folder))
      ? []
      : namesIn(folder)
          .map((name) => join(folder, name))
          .filter((path) => statsOf(path)?.isFile() && (statsOf(path)?.mode ?? 0) & 0o111);
    const targets = programs.filter((path) => lstatSync(path).isSymbolicLink()).map(realPath);
    return [
      ...(holdsPersonal(folder) ? programs : [folder, ...withLibraries(folder)]),
      ...targets.flatMap((target) => [target, ...withLibraries(dirname(target))]),
    ];
  });
  return [...new Set(found)].filter(
    (path) => existsSync(path) && !hidden.some((each) => isWithin(realPath(path), each)),
  );
}
