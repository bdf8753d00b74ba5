import type { Subject } from '../../../dialect/subject.js';
import { DIALECT as dialect } from './dialect.js';
import { PORTABLE as portable, SAMPLES as samples } from './portable.js';
import { SEMANTICS as semantics } from './semantics.js';
import { SYNTAX as syntax } from './syntax.js';

const features: Subject['features'] = {
  arrays: { sign: /[[\]]/, lacks: ['arrays', 'arrayValues'] },
  doubles: { sign: /\bdouble\b|\d\.(?!\.)|(?<!\.)\.\d|\d[eE][-+]?\d/ },
  chars: { sign: /\bchar\b|'/ },
  functions: { sign: /\breturn\b|\b(?:int|double|bool|char|void) \w+\(/ },
  for: { sign: /\bfor\b/, lacks: ['range'] },
  while: { sign: /\bwhile\b/ },
  repeat: { sign: /\b(?:repeat|until)\b/, lacks: ['do'] },
  switch: { sign: /\b(?:switch|case)\b/ },
  ranges: { sign: /\.\./ },
  break: { sign: /\bbreak\b/, lacks: ['break'] },
  continue: { sign: /\bcontinue\b/, lacks: ['continue'] },
  comments: { sign: /\/\*/ },
  input: { sign: /\bread\b/ },
};

const minimal = 'program least;\nint n;\n{\n  n = 1;\n}.\n';

export const SUBJECT: Subject = { minimal, syntax, semantics, samples, features, dialect, portable };
