import type { Subject } from '../../../dialect/subject.js';
import { DIALECT as dialect } from './dialect.js';
import { PORTABLE as portable, SAMPLES as samples } from './portable.js';
import { SEMANTICS as semantics } from './semantics.js';
import { SYNTAX as syntax } from './syntax.js';

export const SUBJECT: Subject = { syntax, semantics, samples, dialect, portable };
