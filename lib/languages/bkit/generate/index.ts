import type { Subject } from '../../../dialect/subject.js';
import { DIALECT as dialect } from './dialect.js';
import { HONOURS } from './honours.js';
import { LEXEMES } from './lexemes.js';
import { PORTABLE as portable, SAMPLES as samples } from './portable.js';
import { SEMANTICS as semantics, TYPED } from './semantics.js';
import { SYNTAX as syntax, TREE_TRAPS } from './syntax.js';

const reports = { lexemes: LEXEMES, treeTraps: TREE_TRAPS, typed: TYPED, honours: HONOURS };

export const SUBJECT: Subject = { syntax, semantics, samples, dialect, portable, reports };
