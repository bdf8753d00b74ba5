import { threeKp } from './3kp.js';
import { bkit } from './bkit.js';
import { bluejay } from './bluejay.js';
import { gojolink } from './gojolink.js';
import { kazm } from './kazm.js';

export const DIALECTS = [bkit, bluejay, threeKp, gojolink, kazm];
