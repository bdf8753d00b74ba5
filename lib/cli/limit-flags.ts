// The flags that limit a run.
import type { Limits } from '../pipeline/options.js';
import { CommandFailure } from '../source/failure.js';
import { quote } from '../source/wording.js';
import { wholeNumberFlag } from './flags.js';

export function positiveFlag(name: string, unit: string): (value: string) => number {
  return (value) => {
    const number = /^(\d+\.?\d*|\.\d+)(e\d+)?$/.test(value) ? Number(value) : 0;
    if (number > 0 && Number.isFinite(number)) return number;
    throw new CommandFailure(`${name} must be a number of ${unit} above 0, not ${quote(value)}`);
  };
}

export const LIMIT_FLAGS = {
  '--timeout': positiveFlag('--timeout', 'seconds'),
  '--max-memory': positiveFlag('--max-memory', 'MiB'),
  '--max-output': wholeNumberFlag('--max-output'),
};

export function limitsOf(flags: { [Name in keyof typeof LIMIT_FLAGS]?: number }): Limits {
  const seconds = flags['--timeout'];
  return {
    timeout: seconds && Math.max(1, Math.round(seconds * 1000)),
    maxMemory: flags['--max-memory'],
    maxOutput: flags['--max-output'],
  };
}
