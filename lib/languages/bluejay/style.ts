import type { Style } from '../../syntax/style.js';
import { PRECEDENCE } from './operators.js';

const CHOICE = ['?', ':'].map((operator) => [operator, { level: -1 }] as const);

export const style: Style = { indent: 2, operators: new Map<string, { level: number }>([...CHOICE, ...PRECEDENCE]) };
