import type { Report } from './common.js';
import { csv } from './csv.js';
import { gradescope } from './gradescope.js';
import { json } from './json.js';
import { junit } from './junit.js';
import { spec } from './spec.js';
import { tap } from './tap.js';

const TABLE = { spec, tap, junit, json, csv, gradescope };

export type ReporterName = keyof typeof TABLE;
export const REPORTERS: Readonly<Record<ReporterName, (report: Report, colour: boolean) => string>> = TABLE;
