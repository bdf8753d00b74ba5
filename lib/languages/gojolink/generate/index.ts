import type { Subject } from '../../../dialect/subject.js';
import { DIALECT as dialect } from './dialect.js';
import { PORTABLE as portable, SAMPLES as samples } from './portable.js';
import { SEMANTICS as semantics } from './semantics.js';
import { SYNTAX as syntax } from './syntax.js';

const features: Subject['features'] = {
  arrays: { sign: /[[\]]|\.(?:get|assign|length)\b/, lacks: ['arrays', 'arrayValues', 'lists'] },
  functions: { sign: /\bfunc (?!main\b)/ },
  else: { sign: /\belse\b/ },
  while: { sign: /\bwhile\b/ },
  power: { sign: /\*\*/ },
  comments: { sign: /#/ },
  input: { sign: /\bcin\b/ },
};

const minimal = 'func main() {\n  n = 1;\n  return 0;\n}\n';

export const SUBJECT: Subject = { minimal, syntax, semantics, samples, features, dialect, portable };
