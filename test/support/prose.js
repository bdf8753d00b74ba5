const SENTENCES = [
  'The river had risen in the night, and by morning the lower field was under water.',
  'Nobody in the village could remember a wetter spring (though several claimed to).',
  'If the bridge holds, we will take the carts across on Tuesday; if not, we must wait.',
  'There were 14 of us in all, and we had bread for three days.\n',
  'For a while it seemed that the rain would stop, but then the wind turned again.\n\n',
];

/** English of about this many characters. */
export function essay(length) {
  const text = SENTENCES.join(' ');
  return text.repeat(Math.ceil(length / text.length));
}
