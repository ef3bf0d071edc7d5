import type { Difficulty } from '../game/difficulty';
import type { Violation } from '../game/knowledge';
import { BLANK } from '../input/row';
import { text } from '../text/catalogue';
import { upper } from '../text/phrases';

/** Why a typed row was not accepted as a guess. */
export type Refusal = { rule: 'too-short' } | { rule: 'has-blank' } | { rule: 'unknown-word' } | Violation;

/** The values for the placeholders in a message about a broken hard-mode rule. */
export function violationPlaceholders(violation: Violation): {
  letter: string;
  place: number;
  count: number;
} {
  return {
    letter: upper(violation.letter),
    place: 'position' in violation ? violation.position + 1 : 0,
    count: 'count' in violation ? violation.count : 0,
  };
}

export function refusalText(why: Refusal, word: string, length: number, difficulty: Difficulty): string {
  if (why.rule === 'has-blank') return text.refusal[why.rule]({ count: word.split(BLANK).length - 1 });
  if (why.rule === 'too-short' || why.rule === 'unknown-word')
    return text.refusal[why.rule]({ length, word: upper(word) });
  return text.refusal[why.rule]({
    ...violationPlaceholders(why),
    difficulty: text.difficulty.names[difficulty],
  });
}
