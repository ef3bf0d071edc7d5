import { toTileLetters, upperCaseIn } from '@/lib/game/alphabets';
import { decodeChallenge, encodeChallenge } from '@/lib/game/challenge-code';
import { isSpelledIn, isWordLength, LANGUAGE_NAMES, lengthsIn } from '@/lib/game/language';
import { gameItem } from '@/lib/storage/history/items';
import { storeGivenGame } from '@/lib/moves/new-game';
import { causeOf } from '@/lib/storage/problems';
import { text } from '@/lib/text/catalogue';
import { textLanguage } from '@/lib/text/locale';
import { isAccepted } from '@/lib/words/lists';
import { useViews } from '@/stores/page/views';
import { useDrafts } from '@/stores/play/drafts';
import { useGame } from '@/stores/play/game';
import { useStorageProblems } from '@/stores/storage/problems';
import { useStoredValues } from '@/stores/storage/values';

/** The most characters that a challenge's fields take. It leaves room for a long message around the code. */
export const MAX_CHALLENGE_TEXT = 5000;

/** Returns the message for a text that is over the limit. */
export const lengthProblem = (typed: string): string | undefined =>
  typed.length > MAX_CHALLENGE_TEXT ? text.challenge.tooLong({ limit: MAX_CHALLENGE_TEXT }) : undefined;

export type Invitation = { message: string; problem?: undefined } | { message?: undefined; problem: string };

interface Challenges {
  invite: (typed: string) => Promise<Invitation>;
  /** Plays the code in the text, or returns what is wrong with it. */
  take: (pasted: string) => Promise<string | undefined>;
  resume: () => void;
}

export function useChallenges(): Challenges {
  const game = useGame();
  const stored = useStoredValues();
  const drafts = useDrafts();
  const problems = useStorageProblems();
  const views = useViews();

  async function invite(typed: string): Promise<Invitation> {
    const problem = lengthProblem(typed);
    if (problem) return { problem };
    const { language } = game;
    const word = toTileLetters(language, typed.trim());
    const { length } = word;
    if (!isSpelledIn(language, word)) return { problem: text.challenge.wrongLetters };
    if (!isWordLength(length, language))
      return { problem: text.challenge.wrongLength({ length, shortest: Math.min(...lengthsIn(language)) }) };
    try {
      if (!(await isAccepted(language, length, word)))
        return { problem: text.challenge.unknownWord({ word: upperCaseIn(language, word) }) };
    } catch (error) {
      return { problem: text.challenge.listFailed({ cause: causeOf(error) }) };
    }
    const code = encodeChallenge(word, language);
    const isAllEnglish = language === 'en' && textLanguage() === 'en';
    return {
      message: isAllEnglish
        ? text.challenge.message({ code, length })
        : text.challenge.messageIn({ code, length, language: LANGUAGE_NAMES[language] }),
    };
  }

  function resume(): void {
    views.close();
    void game.choose('challenge');
  }

  async function take(pasted: string): Promise<string | undefined> {
    const problem = lengthProblem(pasted);
    if (problem) return problem;
    const challenge = decodeChallenge(pasted);
    if (typeof challenge === 'string') return text.challenge.problems[challenge];
    const begun = await problems.attempt(() => storeGivenGame(challenge));
    if (!begun) return problems.notice;
    if (begun === challenge) drafts.clear(gameItem(begun).key);
    stored.put(gameItem(begun), begun);
    resume();
    return undefined;
  }

  return { invite, take, resume };
}
