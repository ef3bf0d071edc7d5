import { useMutationObserver } from '@vueuse/core';
import { startPage } from '@/components/start-page';
import { loadShareForms } from '@/composables/play/share-result';
import { applyCachedLook, onSystemPreferenceChange } from '@/lib/appearance/look';
import { recordEarlyInput } from '@/lib/input/early-input';
import { preloadWords } from '@/lib/moves/guess';
import { watchSummary } from '@/lib/storage/history/summary-repair';
import { watchFirstLanguage } from '@/lib/storage/settle-language';
import { loadText, text } from '@/lib/text/catalogue';
import { useGame } from '@/stores/play/game';
import { followChallengeLinks } from './challenge-links';
import { prepareForOffline } from './offline';
import './phone.css';

/** Gives the browser's own bars the colour of the page. */
function followThemeColour(): void {
  const root = document.documentElement;
  const update = (): void =>
    document
      .querySelector('[name=theme-color]')
      ?.setAttribute('content', getComputedStyle(root).backgroundColor);
  useMutationObserver(root, update, { attributes: true });
  onSystemPreferenceChange(update);
  update();
}

async function start(): Promise<void> {
  applyCachedLook();
  followThemeColour();
  // Browsers offer the lock that protects every stored game only over https and on this computer.
  if (!isSecureContext) {
    await loadText(navigator.languages);
    return document.getElementById('app')?.replaceChildren(text.web.insecure);
  }
  recordEarlyInput();
  // In the extension, the background script does these two jobs.
  watchFirstLanguage();
  watchSummary();
  await startPage('web', followChallengeLinks);
  // The extension reads its word lists with the first key, but a network may need a head start.
  preloadWords(useGame().puzzle, useGame().current);
  void loadShareForms();
  await prepareForOffline();
}

void start();
