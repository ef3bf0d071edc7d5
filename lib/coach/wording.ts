import { text } from '../text/catalogue';
import { violationValues } from '../text/clues';
import { upper } from '../text/phrases';
import type { RowReview } from './types';

export function reasonText({ reason, guess, best: word }: RowReview): string {
  const { why, ignoredClue } = text.coach;
  const best = upper(word);
  switch (reason.kind) {
    case 'only-answer':
    case 'withheld':
      return why[reason.kind];
    case 'best':
      return (word === guess ? why.same : why.best)({ best });
    case 'ignored-clue':
      return ignoredClue[reason.violation.rule]({ ...violationValues(reason.violation), best });
    case 'safer':
      return why.safer({ ...reason, best });
    case 'more-groups':
      return why['more-groups']({ ...reason, best });
    case 'smaller-groups':
      return why['smaller-groups']({ ...reason, best });
    default:
      return why[reason.kind]({ best });
  }
}

export function verdictText(skill: number, luck: number): string {
  return text.coach.verdict({
    play: skill >= 90 ? 'superb' : skill >= 75 ? 'strong' : skill >= 55 ? 'sound' : 'weak',
    luck: luck >= 62 ? 'good' : luck <= 38 ? 'bad' : 'ordinary',
  });
}
