import type { Subject } from '../../../dialect/subject.js';
import { DIALECT as dialect } from './dialect.js';
import { HONOURS } from './honours.js';
import { LEXEMES } from './lexemes.js';
import { PORTABLE as portable, SAMPLES as samples } from './portable.js';
import { SEMANTICS as semantics, TYPED } from './semantics.js';
import { SYNTAX as syntax, TREE_TRAPS } from './syntax.js';

const reports = { lexemes: LEXEMES, treeTraps: TREE_TRAPS, typed: TYPED, honours: HONOURS };

const features: Subject['features'] = {
  arrays: { sign: /[[\]{}]/, lacks: ['arrays', 'arrayValues'] },
  floats: { sign: /float|\d\.|\d[eE][-+]?\d|[-+*\\<>=]\.|=\/=/ },
  strings: { sign: /"|string|\bread\b/ },
  functions: { sign: /Function:? (?!main\b)/ },
  globals: { sign: /^Var\b/m, lacks: ['globals'] },
  if: { sign: /\b(?:If|ElseIf|Else|EndIf)\b/ },
  elseif: { sign: /\bElseIf\b/ },
  for: { sign: /For\b/, lacks: ['for'] },
  while: { sign: /\bEndWhile\b|\bWhile .* Do$/m },
  do: { sign: /\bEndDo\b|^ *Do\b/m, lacks: ['do'] },
  break: { sign: /\bBreak\b/, lacks: ['break'] },
  continue: { sign: /\bContinue\b/, lacks: ['continue'] },
  comments: { sign: /\*\*/ },
  intrinsics: { sign: /\b(?:print\w*|read|\w+_of_\w+|float_to_int)\b/ },
};

const builtIns: Subject['builtIns'] = [{ names: ['print', 'printStr'] }, { names: ['float_to_int', 'float_of_int'] }];

const minimal = 'Function: main\nBody:\n  Var: n = 1;\n  Return;\nEndBody.\n';

export const SUBJECT: Subject = { minimal, syntax, semantics, samples, features, builtIns, dialect, portable, reports };
