import type { Subject } from '../../../dialect/subject.js';
import { DIALECT as dialect } from './dialect.js';
import { PORTABLE as portable, SAMPLES as samples } from './portable.js';
import { SEMANTICS as semantics } from './semantics.js';
import { SYNTAX as syntax } from './syntax.js';

const features: Subject['features'] = {
  functions: { sign: /\bfun\b/ },
  strings: { sign: /"|string\b/, drops: / printstring\(" "\);/g },
  implicit: { sign: /\b(?:implicit|i|j)\b/ },
  if: { sign: /\b(?:if|else)\b/ },
  else: { sign: /\belse\b/ },
  while: { sign: /\b(?:while|otherwise)\b/ },
  otherwise: { sign: /\botherwise\b/ },
  repeat: { sign: /\brepeat\b/, lacks: ['repeat'] },
  bitwise: { sign: /\^|(?<!&)&(?!&)|(?<!\|)\|(?!\|)(?![^<\n]*\}>)/ },
  comments: { sign: /#/ },
  exit: { sign: /\bexit\b/ },
  intrinsics: { sign: /\b(?:print_?int|print_?string|exit)\b/ },
};

const builtIns: Subject['builtIns'] = [
  { names: ['printint', 'print_int'], isNeeded: true },
  { names: ['printstring', 'print_string'], isNeeded: true },
];

const minimal = 'var n int := 1;\n';

export const SUBJECT: Subject = { minimal, syntax, semantics, samples, features, builtIns, dialect, portable };
