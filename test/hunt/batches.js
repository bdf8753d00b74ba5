// One job of the long hunt: it examines each batch that it is sent.
import { DIALECTS } from '../support/generator-dialects.js';
import { huntMutations } from './mutations.js';
import { huntPrograms } from './programs.js';

const HUNTS = { programs: huntPrograms, mutations: huntMutations };

process.on('message', async ({ title, language, seed, count }) => {
  const dialect = DIALECTS.find((candidate) => candidate.language === language);
  process.send(await HUNTS[title](dialect, { seed, count }));
});
process.on('disconnect', () => process.exit());
process.send('ready');
