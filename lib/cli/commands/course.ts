import { CommandFailure } from '../failure.js';

/** transpile course STAGE FILE */
export function courseCommand(_argv: string[]): number {
  throw new CommandFailure('the course reports are not written yet');
}
