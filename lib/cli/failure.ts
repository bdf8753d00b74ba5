export { CommandFailure, withFile } from '../source/failure.js';
