// Makes an unpacked submission ready for the teacher's commands, as its author had it before it was packed.
import {
  chmodSync,
  closeSync,
  copyFileSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { ARCHIVE } from './entries.js';
import type { Unpacked } from './unpack.js';

/** The files that a build tool looks for without being told. */
const IMPLIED: Readonly<Record<string, readonly string[]>> = {
  make: ['Makefile', 'makefile', 'GNUmakefile'],
  cmake: ['CMakeLists.txt'],
  cargo: ['Cargo.toml'],
  npm: ['package.json'],
  mvn: ['pom.xml'],
  ant: ['build.xml'],
  gradle: ['build.gradle', 'build.gradle.kts'],
  dune: ['dune-project'],
  go: ['go.mod'],
};
const PAPERWORK = /(?:^readme[^/]*|\.(?:pdf|docx?|odt|md|html))$/i;

/** Gives the folder in which the commands are to run, and adds to the notes what it changed. */
export function arrange(unpacked: Unpacked, commands: readonly string[]): string {
  const { folder, files, notes } = unpacked;
  const words = commands.flatMap((command) => command.split(/[\s;&|<>()'"=:]+/));
  const paths = words.filter((word) => /^[^-{$/]/.test(word)).map((word) => posix.normalize(word));
  const named = [...new Set(paths)].filter((path) => !path.startsWith('..') && path !== '.');
  const choices = named.map((path) => (Object.hasOwn(IMPLIED, path) && IMPLIED[path]) || [path]);
  const root = rootOf(unpacked, choices.flat());

  const byLowerCase = new Map([...files].map((name) => [name.toLowerCase(), name]));
  const present = new Set(files);
  for (const names of choices.filter((names) => !names.some((name) => files.has(root + name)))) {
    const wanted = root + names[0];
    const found = byLowerCase.get(wanted.toLowerCase());
    if (found === undefined) continue;
    try {
      mkdirSync(dirname(join(folder, wanted)), { recursive: true });
      copyFileSync(join(folder, found), join(folder, wanted));
      present.add(wanted);
      notes.push(`${found.slice(root.length)} was taken as ${names[0]}.`);
    } catch {
      // A folder has that name. The command will say what it misses.
    }
  }

  const called = new Set(words.filter((word) => word.startsWith('./')).map((word) => root + posix.normalize(word)));
  for (const name of present) {
    const path = join(folder, name);
    const start = startOf(path);
    const isScript = start.startsWith('#!') || /\.(?:ba)?sh$/i.test(name);
    if (isScript || start.startsWith('\x7fELF') || called.has(name)) chmodSync(path, 0o755);
    // A shell takes a CR for a part of the line's last word.
    if (!isScript || !/^\xEF\xBB\xBF|^[^\n]*\r\n/.test(start)) continue;
    const script = readFileSync(path, 'latin1');
    writeFileSync(path, script.replace(/^\xEF\xBB\xBF/, '').replaceAll('\r\n', '\n'), 'latin1');
    notes.push(`${name} was saved for Windows, and was run with plain line endings.`);
  }
  return join(folder, root);
}

function startOf(path: string): string {
  const [descriptor, bytes] = [openSync(path, 'r'), Buffer.alloc(512)];
  try {
    return bytes.toString('latin1', 0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

/**
 * The highest folder that has a path which the commands name, and of several the one with most. If none has any, it is
 * the first that holds more than one folder. It is empty, or ends with `/`.
 */
function rootOf({ files, links }: Unpacked, named: readonly string[]): string {
  const all = [...files, ...links.keys()].sort();
  const patterns = named.map(
    (path) => new RegExp(`^${path.replace(/[^\w/*]/g, '\\$&').replace(/\*+/g, '[^/]*')}$`, 'i'),
  );
  const hits = new Map<string, Set<RegExp>>();
  for (const name of all) {
    const parts = name.split('/');
    for (let depth = 0; depth < parts.length; depth++) {
      const rest = parts.slice(depth).join('/');
      const root = name.slice(0, -rest.length);
      for (const pattern of patterns)
        if (pattern.test(rest)) hits.set(root, (hits.get(root) ?? new Set()).add(pattern));
    }
  }
  const depthOf = (root: string) => root.split('/').length;
  const [best] = [...hits].sort(([a, some], [b, others]) => depthOf(a) - depthOf(b) || others.size - some.size);
  if (best) return best[0];

  let [root, rest] = ['', all.filter((name) => !ARCHIVE.test(name) && !PAPERWORK.test(name))];
  for (;;) {
    const top = /^[^/]+\//.exec(rest[0] ?? '')?.[0];
    const isNamed = named.some((path) => `${path}/`.startsWith(top ?? ''));
    if (!top || isNamed || !rest.every((name) => name.startsWith(top))) return root;
    [root, rest] = [root + top, rest.map((name) => name.slice(top.length))];
  }
}
