import { PASS_NAMES } from '../optimise/index.js';
import { choice } from './flags.js';

export const passFlag = (flag: string) => (name: string) => choice(flag, name, PASS_NAMES);

export const SKIP_FLAG = { '--skip-pass': [passFlag('--skip-pass')] as [(name: string) => string] };
