// A guessing game, and a host that plays it.

export const GAME = `void main() {
  for (int tries = 1; true; tries++) {
    print("Guess: ");
    int guess = read_int();
    if (guess == 37) { print("Right in "); print(tries); println("."); return; }
    if (guess < 37) { println("Higher."); } else { println("Lower."); }
  }
}
`;

/** Halves the range by what it has been told. `log.text` has the output, with each answer in angle brackets. */
export function player(wait = () => new Promise((resolve) => setTimeout(resolve))) {
  const log = { text: '' };
  let [low, high, guess] = [1, 100, 0];
  return {
    log,
    write(text) {
      log.text += text;
    },
    async read() {
      if (log.text.endsWith('Higher.\nGuess: ')) low = guess + 1;
      if (log.text.endsWith('Lower.\nGuess: ')) high = guess - 1;
      guess = (low + high) >> 1;
      log.text += `<${guess}>`;
      await wait();
      return String(guess);
    },
  };
}
