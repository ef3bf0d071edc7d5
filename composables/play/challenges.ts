import { toTileLetters, upperCaseIn } from '@/lib/game/alphabets';
import { decodeChallenge, encodeChallenge } from '@/lib/game/challenge-code';
import { isSpelledIn, isWordLength, LANGUAGE_NAMES, lengthsIn, type Language } from '@/lib/game/language';
import { siteAddress } from '@/lib/share/site';
import { gameItem } from '@/lib/storage/history/items';
import { storeGivenGame } from '@/lib/moves/new-game';
import { causeOf } from '@/lib/storage/problems';
import { text } from '@/lib/text/catalogue';
import { textLanguage } from '@/lib/text/locale';
import { sentences } from '@/lib/text/phrases';
import { isAccepted } from '@/lib/words/lists';
import { useStatusMessage } from '@/stores/page/status-message';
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

export type Invitation =
  | { message: string; problem?: undefined; needsConfirming?: undefined }
  | { message?: undefined; problem: string; needsConfirming?: boolean };

function messageFor(word: string, language: Language, isListed: boolean): string {
  const { length } = word;
  const code = encodeChallenge(word, language);
  const isAllEnglish = language === 'en' && textLanguage() === 'en';
  return sentences(
    isAllEnglish
      ? text.challenge.question({ length })
      : text.challenge.questionIn({ length, language: LANGUAGE_NAMES[language] }),
    !isListed && text.challenge.unlistedInMessage,
    // A browser never sends what follows the # to a server.
    siteAddress() ? `${siteAddress()}#${code}` : text.challenge.paste({ code }),
  );
}

interface Challenges {
  /** Writes the message for a friend. A word that is not in the list gets one only if the player has confirmed it. */
  invite: (typed: string, isConfirmed: boolean) => Promise<Invitation>;
  /** Plays the code in the text, or returns what is wrong with it. */
  take: (pasted: string) => Promise<string | undefined>;
  /** Plays the code in a text that was pasted on the board. It resolves to false if the text has no code. */
  takeFromBoard: (pasted: string) => Promise<boolean>;
  resume: () => Promise<void>;
}

export function useChallenges(): Challenges {
  const game = useGame();
  const stored = useStoredValues();
  const drafts = useDrafts();
  const problems = useStorageProblems();
  const views = useViews();

  async function invite(typed: string, isConfirmed: boolean): Promise<Invitation> {
    const problem = lengthProblem(typed);
    if (problem) return { problem };
    const { language } = game;
    const word = toTileLetters(language, typed.trim());
    const { length } = word;
    if (!isSpelledIn(language, word)) return { problem: text.challenge.wrongLetters };
    if (!isWordLength(length, language))
      return { problem: text.challenge.wrongLength({ length, shortest: Math.min(...lengthsIn(language)) }) };
    try {
      const isListed = await isAccepted(language, length, word);
      if (isListed || isConfirmed) return { message: messageFor(word, language, isListed) };
      const unknown = text.challenge.unknownWord({ word: upperCaseIn(language, word) });
      return { problem: sentences(unknown, text.challenge.confirmUnlisted), needsConfirming: true };
    } catch (error) {
      return { problem: text.challenge.listFailed({ cause: causeOf(error) }) };
    }
  }

  function resume(): Promise<void> {
    views.close();
    return game.choose('challenge');
  }

  async function take(pasted: string): Promise<string | undefined> {
    const problem = lengthProblem(pasted);
    if (problem) return problem;
    const challenge = decodeChallenge(pasted);
    if (typeof challenge === 'string') return text.challenge.problems[challenge];
    try {
      if (!(await isAccepted(challenge.language, challenge.length, challenge.answer)))
        challenge.isUnlisted = true;
    } catch (error) {
      return text.challenge.listFailed({ cause: causeOf(error) });
    }
    const begun = await problems.attempt(() => storeGivenGame(challenge));
    if (!begun) return problems.notice;
    if (begun === challenge) drafts.clear(gameItem(begun).key);
    stored.put(gameItem(begun), begun);
    await resume();
    return undefined;
  }

  async function takeFromBoard(pasted: string): Promise<boolean> {
    // Text on the board may be anything, so it counts as a mistyped code only if it begins like one.
    const hasCode = (): boolean => /\bW\d-/i.test(pasted) || typeof decodeChallenge(pasted) !== 'string';
    if (lengthProblem(pasted) || !hasCode()) return false;
    const problem = await take(pasted);
    if (problem) useStatusMessage().say({ shown: problem });
    return true;
  }

  return { invite, take, takeFromBoard, resume };
}
