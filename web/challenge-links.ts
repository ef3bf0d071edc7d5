import { useEventListener } from '@vueuse/core';
import { watch } from 'vue';
import { useChallenges } from '@/composables/play/challenges';
import { decodeChallenge } from '@/lib/game/challenge-code';
import { text } from '@/lib/text/catalogue';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useInputQueue } from '@/stores/play/input-queue';
import { useLinkProblem } from '@/stores/play/link-problem';

const removeCodeFromAddress = (): void => history.replaceState(null, '', location.pathname + location.search);

async function openLink(): Promise<void> {
  // Some apps percent-encode a link. Unlike `decodeURIComponent`, this does not throw if they also cut it short.
  const code = [...new URLSearchParams(location.hash.slice(1)).keys()].join(' ');
  if (!code) return;
  const isDamaged = typeof decodeChallenge(code) === 'string';
  const problem = isDamaged ? text.challenge.damagedLink : await useChallenges().take(code);
  if (problem) {
    removeCodeFromAddress();
    useViews().close();
    await useGame().choose('daily');
  }
  useLinkProblem().message = problem;
}

/** Opens the challenge whose code follows the `#` of the page's address, now and whenever the address changes. */
export async function followChallengeLinks(): Promise<void> {
  const game = useGame();
  await openLink();
  useEventListener('hashchange', () => useInputQueue().pauseDuring(openLink));
  // The code stays while its game is on the board, so that a chat app's "Open in browser" takes the challenge along.
  watch(
    () => game.current?.id,
    (id) => {
      const linked = decodeChallenge(location.hash);
      if (location.hash && (typeof linked === 'string' || linked.id !== id)) removeCodeFromAddress();
    },
  );
}
