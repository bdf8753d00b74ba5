import type { Style } from '../../syntax/style.js';
import { PRECEDENCE } from './operators.js';

export const style: Style = {
  indent: 4,
  operators: PRECEDENCE,
  touchBefore: [':', '::'],
  touchAfter: [':', '::', '.'],
};
