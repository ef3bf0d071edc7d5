import type { Language } from '../game/language';
import { text } from '../text/catalogue';
import { violationPlaceholders } from '../moves/refusal';
import { listOf, sentences, upper } from '../text/phrases';
import { answerKindOf } from '../words/rules';
import { habitOf } from './habits';
import type { Advantage, GuessMistake, Habit, Rating, Review } from './types';

const named = (letters: readonly string[]): string => listOf(letters.map(upper));

function faultText(fault: Exclude<GuessMistake, { kind: 'slight' }>, language: Language): string {
  const { faults, letterFaults, ignoredClue } = text.coach;
  if (fault.kind === 'unnamed') return '';
  if (fault.kind === 'ignored-clue')
    return ignoredClue[fault.violation.rule](violationPlaceholders(fault.violation));
  if (fault.kind === 'never-an-answer') return faults[fault.kind]({ kind: answerKindOf(language) });
  if (!('letters' in fault)) return faults[fault.kind];
  return letterFaults[fault.kind]({ letters: named(fault.letters), count: fault.letters.length });
}

function advantageText(advantage: Advantage, best: string): string {
  const { advantages } = text.coach;
  switch (advantage.kind) {
    case 'letters':
      return advantages.letters({ best, letters: named(advantage.letters), canWin: advantage.canWin });
    case 'at-once':
      return advantages['at-once']({ best, letters: named(advantage.letters) });
    case 'place':
      return advantages.place({ best, letter: upper(advantage.letter), place: advantage.position + 1 });
    default:
      return advantages[advantage.kind]({ best });
  }
}

/** The sentence in a review that explains a guess's rating. */
export function reasonText({ reason, best: word }: Rating, language: Language): string {
  const { why, nearly } = text.coach;
  const best = upper(word ?? '');
  switch (reason.kind) {
    case 'only-answer':
    case 'withheld':
      return why[reason.kind];
    case 'best':
      return word ? why.nothingBetter({ best }) : why.best;
    case 'worse':
      return reason.fault.kind === 'slight'
        ? nearly({ best })
        : sentences(faultText(reason.fault, language), advantageText(reason.advantage, best));
    default:
      return why[reason.kind]({ best });
  }
}

/** The smaller print under a reason: its figures, or a note that the guess is not on the list of answers. */
export function ratingDetailText({ reason, guess, best = '', isUnlisted }: Rating): string {
  // An unlisted guess is rated among one more word than the review counts, so its figures would not add up.
  const figures = !isUnlisted && reason.kind === 'worse' && reason.fault.kind !== 'slight' && reason.figures;
  return sentences(
    figures && text.coach.figures[figures.kind]({ ...figures, word: upper(best) }),
    isUnlisted && text.coach.unlistedGuess({ word: upper(guess) }),
  );
}

/** The advice on how to avoid a kind of mistake. */
export function lessonText(habit: Habit, language: Language): string {
  const { lesson } = text.coach.habits[habit];
  return typeof lesson === 'string' ? lesson : lesson({ kind: answerKindOf(language) });
}

/** The heading and advice that open a complete review, and the coach's word if the advice names it. */
export function mainLessonOf(
  { summary, rows }: Review,
  answer: string,
  language: Language,
): { title: string; advice: string; best?: string } {
  const { coach, milestones } = text;
  if (summary?.isFlawless) return { title: milestones.feats.flawless, advice: coach.flawlessNote };
  const index = summary?.costliest ?? -1;
  const row = rows[index];
  if (!row) return { title: coach.noFault, advice: coach.noFaultNote };
  const habit = habitOf(row, index);
  const isSlight = row.reason.kind === 'worse' && row.reason.fault.kind === 'slight';
  return {
    title: coach.costliest({ row: index + 1, word: upper(row.guess) }),
    advice: sentences(
      isSlight ? coach.slight : row.guess === answer && coach.wonAnyway,
      habit && lessonText(habit, language),
      row.best && coach.better({ best: upper(row.best) }),
    ),
    best: row.best,
  };
}

/** The sentence that sums up a game's skill and luck. */
export function verdictText(skill: number, luck: number): string {
  return text.coach.verdict({
    play: skill >= 90 ? 'superb' : skill >= 75 ? 'strong' : skill >= 55 ? 'sound' : 'weak',
    luck: luck >= 62 ? 'good' : luck <= 38 ? 'bad' : 'ordinary',
  });
}
