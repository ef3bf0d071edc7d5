import { watch } from 'vue';
import { textLanguage } from '@/lib/text/locale';
import { useGame } from '@/stores/play/game';
import { useReveal } from '@/stores/play/reveal';

const IDLE_MS = 5000;

/** Resolves when the download cannot delay a first guess: one is scored, or the visitor has left or is not typing. */
function afterFirstGuessOrPause(): Promise<unknown> {
  const reveal = useReveal();
  return new Promise((done) => {
    if (navigator.serviceWorker?.controller) done(undefined);
    watch(
      () => reveal.shownGuesses.length > 0,
      (hasGuess) => hasGuess && done(undefined),
      { immediate: true },
    );
    document.addEventListener('visibilitychange', done, { once: true });
    const idle = setTimeout(done, IDLE_MS);
    for (const type of ['keydown', 'pointerdown'])
      addEventListener(type, () => clearTimeout(idle), { once: true });
  });
}

/** Asks the browser never to evict the games, and has the service worker store the app and the languages in use. */
export async function prepareForOffline(): Promise<void> {
  await afterFirstGuessOrPause();
  // WebKit on Linux has no such request.
  void navigator.storage?.persist?.();
  // Some private windows and in-app browsers have no service workers. The game then works online only.
  if (!navigator.serviceWorker) return;
  const registration = await navigator.serviceWorker.register('service-worker.js');
  const game = useGame();
  watch(
    [() => game.puzzle.language, textLanguage],
    ([words, text]) => {
      // An update that is waiting to take over has a cache of its own, which needs the language too.
      for (const worker of [registration.active, registration.waiting, registration.installing])
        worker?.postMessage([`words/${words}/`, `coach/${words}/`, `catalogues/${text}.json`]);
    },
    { immediate: true },
  );
}
