// The sandbox: bubblewrap for what a submission sees, and limits on what it uses.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { chmodSync, existsSync, lchownSync, mkdirSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { CommandFailure } from '../../source/failure.js';
import type { Enclosure } from '../../testing/shell.js';
import { removeTree } from '../scratch.js';
import { mounts, pathFolders, rustupHome } from './mounts.js';
import { diskUsage, processUsage } from './usage.js';

export interface Bounds {
  /** MiB for all of a run's processes. */
  readonly maxMemory: number;
  /** MiB that may be added to the submission's folder, and as much again in /tmp. */
  readonly maxDisk: number;
}

/** The paths inside. */
export const INSIDE = { folder: '/submission', program: '/program', tmp: '/tmp/run' } as const;
/** Processes and threads. */
export const MOST_PROCESSES = 256;
const MIB = 2 ** 20;
const PASSED_ON = /^(?:LANG|LC_\w+|TZ|JAVA_HOME|PYENV_VERSION)$/;
/** The user ids that Linux systems keep for services without an account. */
const SPARE_USERS = [61184, 65520] as const;

/**
 * The kernel does not limit root's processes, so root lends each submission a user of its own where it may. Anyone else,
 * and root in a container that forbids that, gets a user namespace.
 */
type Identity = 'lent' | 'own';

export class Sandbox {
  private readonly view: string[];
  private readonly lent = new Set<number>();
  private readonly environment: Record<string, string> = {};
  private readonly tools: Record<'bwrap' | 'prlimit' | 'setpriv', string>;
  private readonly identity: Identity;

  /** Tries it out in `scratch`, and throws if there is none to be had. */
  constructor(
    private readonly bounds: Bounds,
    { secrets, exposed, scratch }: { secrets: readonly string[]; exposed: readonly string[]; scratch: string },
  ) {
    if (process.platform !== 'linux') throw unavailable('it needs Linux');
    const find = (name: string) =>
      ['/usr/bin', '/bin', ...pathFolders()].map((folder) => join(folder, name)).find(existsSync) ?? name;
    const bwrap = pathFolders()
      .map((folder) => join(folder, 'bwrap'))
      .find(existsSync);
    if (!bwrap) throw unavailable('`bwrap` is not on PATH');
    this.tools = { bwrap, prlimit: find('prlimit'), setpriv: find('setpriv') };
    this.view = mounts([...secrets, scratch], exposed);
    for (const [name, value = ''] of Object.entries(process.env))
      if (PASSED_ON.test(name)) this.environment[name] = value;
    Object.assign(this.environment, {
      PATH: pathFolders().join(delimiter),
      RUSTUP_HOME: rustupHome(),
      HOME: '/tmp',
      TMPDIR: '/tmp',
    });

    const trial = join(scratch, 'trial');
    mkdirSync(trial);
    // Another user could not read a tool that root keeps to itself.
    const isPrivate = (path: string, n: number) => this.view[n - 1] === '--ro-bind' && !(statSync(path).mode & 0o004);
    const mayLend = process.getuid?.() === 0 && !this.view.some(isPrivate);
    let reason = '';
    const identity = (mayLend ? (['lent', 'own'] as const) : (['own'] as const)).find((each) => {
      const [program, ...words] = this.starter(trial, trial, each === 'lent' ? SPARE_USERS[0] : undefined);
      const { status, stderr, error } = spawnSync(program, [...words, '/bin/sh', '-c', ':'], { env: this.environment });
      reason = error?.message ?? (String(stderr).trim() || `bwrap ended with exit code ${status}`);
      return status === 0;
    });
    if (!identity) throw unavailable(reason);
    this.identity = identity;
  }

  /** For one submission, with its own folder and one that holds the program under test. */
  cell(folder: string, programs: string): Cell {
    let user: number | undefined;
    if (this.identity === 'lent') {
      do user = randomInt(...SPARE_USERS);
      while (this.lent.has(user));
      this.lent.add(user);
      for (const path of [folder, programs]) chmodSync(path, 0o755);
      for (const path of diskUsage(folder).keys()) lchownSync(Buffer.from(path, 'latin1'), user, user);
    }
    const release = () => void this.lent.delete(user ?? 0);
    return new Cell(this.starter(folder, programs, user), this.environment, folder, this.bounds, release);
  }

  private starter(folder: string, programs: string, user: number | undefined): [string, ...string[]] {
    const bytes = String(Math.ceil(this.bounds.maxDisk * MIB));
    const isolation =
      user === undefined
        ? '--unshare-all --unshare-user --disable-userns --cap-drop ALL'
        : '--unshare-ipc --unshare-pid --unshare-net --unshare-uts --unshare-cgroup-try --cap-drop ALL --cap-add CAP_SETUID --cap-add CAP_SETGID';
    const temporary = (path: string) => ['--perms', '1777', '--size', bytes, '--tmpfs', path];
    return [
      this.tools.bwrap,
      ...`${isolation} --die-with-parent --new-session --proc /proc --dev /dev`.split(' '),
      ...[...temporary('/dev/shm'), ...temporary('/tmp'), '--perms', '0777', '--dir', INSIDE.tmp],
      ...this.view,
      ...['--ro-bind', programs, INSIDE.program, '--bind', folder, INSIDE.folder, '--chdir', INSIDE.folder],
      ...['--remount-ro', '/dev', '--remount-ro', '/', '--'],
      ...(user === undefined
        ? []
        : [this.tools.setpriv, `--reuid=${user}`, `--regid=${user}`, '--clear-groups', '--inh-caps=-all']),
      ...[this.tools.prlimit, `--nproc=${MOST_PROCESSES}`, `--fsize=${bytes}`, '--core=0'],
    ];
  }
}

function unavailable(reason: string): CommandFailure {
  return new CommandFailure(
    `cannot make a sandbox for the submissions: ${reason}`,
    'install bubblewrap 0.8 or later; or, on a machine that holds nothing of value, give --no-sandbox',
  );
}

/** A large folder is measured less often, so that this takes about a tenth of the time at most. */
const REST = 10;

/** One submission's sandbox, which each of its runs enters afresh. Only its folder lasts from one to the next. */
export class Cell implements Enclosure {
  private before: ReadonlyMap<string, number> = new Map();
  private nextMeasure = 0;
  private isOverfull = false;

  constructor(
    readonly starter: readonly [string, ...string[]],
    readonly environment: Readonly<Record<string, string>>,
    private readonly folder: string,
    private readonly bounds: Bounds,
    readonly release: () => void,
  ) {
    this.settle();
  }

  /** What the folder holds now is not counted as written. */
  settle(): void {
    this.before = diskUsage(this.folder);
  }

  excess(pid: number): string | undefined {
    const { threads, memory } = processUsage(pid);
    if (memory > this.bounds.maxMemory * MIB) return `used more than ${this.bounds.maxMemory} MiB of memory`;
    if (threads >= MOST_PROCESSES) return `started more than ${MOST_PROCESSES} processes and threads`;
    return this.overflow();
  }

  /** After a run: if it wrote too much, says so, and removes all that is new, so that the next run has room. */
  tidy(): string | undefined {
    const message = this.overflow();
    if (!message) return undefined;
    for (const path of diskUsage(this.folder).keys())
      if (!this.before.has(path)) removeTree(Buffer.from(path, 'latin1'));
    this.isOverfull = false;
    return message;
  }

  private overflow(): string | undefined {
    const start = performance.now();
    if (!this.isOverfull && start >= this.nextMeasure) {
      let written = 0;
      for (const [path, size] of diskUsage(this.folder)) written += size - (this.before.get(path) ?? 0);
      this.isOverfull = !(written < this.bounds.maxDisk * MIB);
      this.nextMeasure = start + REST * (performance.now() - start);
    }
    return this.isOverfull ? `wrote more than ${this.bounds.maxDisk} MiB` : undefined;
  }
}
