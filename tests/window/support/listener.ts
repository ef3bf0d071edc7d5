import { vi } from 'vitest';
import { scoreGuess } from '../../../lib/game/score';
import { wordList } from '../../e2e/support/project';
import { xdotool } from './desktop';
import { caughtUp, transcript } from './orca';

const MARKS = { correct: 'correct', 'in another place': 'present', 'not in the word': 'absent' };
/** It is never an answer. */
const OPENER = 'tares';

/** The word that splits those left into the most groups, and if it can, one that could win. */
function bestGuess(left, words) {
  const worth = (guess) =>
    new Set(left.map((word) => scoreGuess(guess, word).join())).size + (left.includes(guess) ? 0.5 : 0);
  return words.map((word) => [worth(word), word]).reduce((best, one) => (one[0] > best[0] ? one : best))[1];
}

/** A player who has the keyboard and what the reader says, and nothing else. */
export class Listener {
  saidEarlier = transcript().length;
  transcript = () => transcript().slice(this.saidEarlier);

  timesSaid = (pattern) => this.transcript().filter((said) => pattern.test(said)).length;

  /** Does something, and gives the first utterance after it that matches. */
  async hear(pattern, act) {
    const before = this.transcript().length;
    await act();
    const heard = () => this.transcript().slice(before);
    try {
      return await vi.waitUntil(() => heard().find((said) => pattern.test(said)), 30_000);
    } catch {
      throw new Error(`Nothing like ${pattern} was said, only: ${heard().join(' | ')}`);
    }
  }

  press = (keys, pattern) => this.hear(pattern, () => xdotool('key', '--delay', '80', ...keys));

  /** Presses Tab, or Shift+Tab, until a control of this name is spoken. */
  async tabTo(name, key = 'Tab') {
    await caughtUp();
    for (let stops = 0; stops < 30; stops++) {
      const before = this.transcript().length;
      await this.press([key], /^(?!tab$|left shift$)/);
      await caughtUp();
      if (
        this.transcript()
          .slice(before)
          .some((said) => name.test(said))
      )
        return;
    }
    throw new Error(`${key} never reached ${name}: ${this.transcript().join(' | ')}`);
  }

  /** Plays the classic game to a win, and gives the guesses. */
  async win() {
    const words = [...new Set([...wordList('answers'), ...wordList('daily')])];
    const guesses = [];
    for (let left = words; guesses.length < 6;) {
      const guess = guesses.length === 0 ? OPENER : bestGuess(left, words);
      guesses.push(guess);
      const said = await this.press([...guess, 'Return'], new RegExp(`^Guess ${guesses.length}, `));
      if (said.includes('You won')) return guesses;
      const marks = [...said.matchAll(/\b[A-Z], ([a-z ]+)/g)].map(([, mark]) => MARKS[mark]).join();
      left = left.filter((word) => scoreGuess(guess, word).join() === marks);
    }
    throw new Error(`No win: ${this.transcript().join(' | ')}`);
  }
}
