import type { Difficulty, Violation } from '../game/difficulty';
import { BLANK } from '../input/row';
import { text } from '../text/catalogue';
import { violationValues } from '../text/clues';
import { upper } from '../text/phrases';

export type Refusal = { rule: 'too-short' } | { rule: 'has-blank' } | { rule: 'unknown-word' } | Violation;

export function refusalText(why: Refusal, word: string, length: number, difficulty: Difficulty): string {
  if (why.rule === 'has-blank') return text.refusal[why.rule]({ count: word.split(BLANK).length - 1 });
  if (why.rule === 'too-short' || why.rule === 'unknown-word')
    return text.refusal[why.rule]({ length, word: upper(word) });
  return text.refusal[why.rule]({ ...violationValues(why), difficulty: text.difficulty.names[difficulty] });
}
