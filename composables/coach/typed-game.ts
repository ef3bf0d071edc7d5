import { reactive, shallowRef, watch, type Ref } from 'vue';
import { readTypedGame, type TypingProblem } from '@/lib/coach/typed-game';
import type { PlayedGame } from '@/lib/coach/types';
import type { Difficulty } from '@/lib/game/difficulty';
import { lengthsIn } from '@/lib/game/language';
import { causeOf } from '@/lib/storage/problems';
import { text } from '@/lib/text/catalogue';
import { upper } from '@/lib/text/phrases';
import { isAccepted } from '@/lib/words/lists';
import { useGame } from '@/stores/play/game';

interface TypedGame {
  form: { guesses: string; answer: string; difficulty: Difficulty };
  problem: Ref<{ field: TypingProblem['field']; message: string } | undefined>;
  /** Returns the typed game, or sets `problem` and returns undefined. */
  check(): Promise<PlayedGame | undefined>;
}

/** The form in which the player types a game that they played elsewhere, to have it reviewed. */
export function useTypedGame(): TypedGame {
  const board = useGame();
  const form = reactive<TypedGame['form']>({ guesses: '', answer: '', difficulty: 'normal' });
  const problem: TypedGame['problem'] = shallowRef();
  // Other games accept other words, so an unknown word gets one warning and is accepted if it is submitted again.
  const questioned = new Set<string>();
  watch(form, () => (problem.value = undefined));

  async function problemWith(game: PlayedGame): Promise<TypedGame['problem']['value']> {
    for (const word of [game.answer, ...game.guesses]) {
      if (questioned.has(word) || (await isAccepted(game.language, game.length, word))) continue;
      questioned.add(word);
      const field = word === game.answer && form.answer.trim() ? 'answer' : 'guesses';
      return { field, message: text.elsewhere.unknownWord({ word: upper(word) }) };
    }
    return undefined;
  }

  async function check(): Promise<PlayedGame | undefined> {
    const { language } = board;
    const read = readTypedGame(form, language, form.difficulty);
    if ('fault' in read) {
      const message = text.elsewhere.faults[read.fault];
      problem.value = {
        field: read.field,
        message:
          typeof message === 'string'
            ? message
            : message({ word: upper(read.word), shortest: Math.min(...lengthsIn(language)) }),
      };
      return undefined;
    }
    problem.value = await problemWith(read).catch((error: unknown) => ({
      field: 'guesses' as const,
      message: text.challenge.listFailed({ cause: causeOf(error) }),
    }));
    return problem.value ? undefined : read;
  }

  return { form, problem, check };
}
