import { defineStore } from 'pinia';
import { decodeChallenge, encodeChallenge } from '@/lib/game/challenge-code';
import { isSpelledIn, isWordLength } from '@/lib/game/language';
import { challengeSlot } from '@/lib/storage/games';
import { beginChallenge } from '@/lib/storage/play';
import { causeOf } from '@/lib/storage/problems';
import { challengeText } from '@/lib/strings/play';
import { isAccepted } from '@/lib/words/lists';
import { useDrafts } from './drafts';
import { useGame } from './game';
import { useNotices } from './notices';
import { useStored } from './stored';
import { useViews } from './views';

export type Invitation = { message: string; problem?: undefined } | { message?: undefined; problem: string };

export const useChallenges = defineStore('challenges', () => {
  const [game, stored, drafts, notices, views] = [
    useGame(),
    useStored(),
    useDrafts(),
    useNotices(),
    useViews(),
  ];

  async function invite(typed: string): Promise<Invitation> {
    const word = typed.trim().toLowerCase();
    const { language } = game.puzzle;
    const { length } = word;
    if (!isSpelledIn(language, word)) return { problem: challengeText.wrongLetters };
    if (!isWordLength(length)) return { problem: challengeText.wrongLength(length) };
    try {
      if (!(await isAccepted(language, length, word))) return { problem: challengeText.unknownWord(word) };
    } catch (error) {
      return { problem: challengeText.listFailed(causeOf(error)) };
    }
    return { message: challengeText.message(encodeChallenge(word), length) };
  }

  function resume(): void {
    views.close();
    void game.choose('challenge');
  }

  /** Plays the code in the text, or returns what is wrong with it. */
  async function take(text: string): Promise<string | undefined> {
    const challenge = decodeChallenge(text);
    if (typeof challenge === 'string') return challengeText.problems[challenge];
    const begun = await notices.attempt(() => beginChallenge(challenge));
    if (!begun) return notices.text;
    if (begun === challenge) drafts.clear(challengeSlot.key);
    stored.put(challengeSlot, begun);
    resume();
    return undefined;
  }

  return { invite, take, resume };
});
