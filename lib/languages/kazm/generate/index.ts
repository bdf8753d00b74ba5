import type { Subject } from '../../../dialect/subject.js';
import { DIALECT as dialect } from './dialect.js';
import { PORTABLE as portable, SAMPLES as samples } from './portable.js';
import { SEMANTICS as semantics } from './semantics.js';
import { SYNTAX as syntax } from './syntax.js';

const features: Subject['features'] = {
  arrays: { sign: /[[\]]|\blen\b/, lacks: ['arrays', 'arrayValues', 'lists'] },
  classes: { sign: /\b(?:class|me)\b/ },
  tuples: { sign: /\btuple\b/ },
  doubles: { sign: /\bdouble\b|\.\d/ },
  chars: { sign: /\bchar\b|'/ },
  strings: { sign: /\bString\b|\.concat\b/ },
  functions: { sign: /^(?!void main\b|class\b)\w[\w[\]]* \w+\(/m },
  for: { sign: /\bfor\b/, lacks: ['for'] },
  while: { sign: /\bwhile\b/ },
  break: { sign: /\bbreak\b/, lacks: ['break'] },
  comments: { sign: /\/[/*]/ },
  intrinsics: { sign: /\b(?:println|len|concat)\b/ },
};

const minimal = 'void main() {\n  int n = 1;\n}\n';

export const SUBJECT: Subject = { minimal, syntax, semantics, samples, features, dialect, portable };
