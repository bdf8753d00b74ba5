// One job of the long hunt: it examines each batch that it is sent.
import { DIALECTS } from '../support/generator-dialects.js';
import { huntMutations } from './mutations.js';
import { huntPrograms } from './programs.js';
import { huntVariants } from './variants.js';

const HUNTS = { programs: huntPrograms, variants: huntVariants, mutations: huntMutations };

process.on('message', async ({ title, language, seed, count }) => {
  const dialect = DIALECTS.find((candidate) => candidate.language === language);
  const onFault = (kind) => process.send({ sighting: kind });
  process.send(await HUNTS[title](dialect, { seed, count, onFault }));
});
process.on('disconnect', () => process.exit());
process.send('ready');
