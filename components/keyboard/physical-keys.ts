import { onScopeDispose } from 'vue';
import { LANGUAGES } from '@/lib/game/language';
import { gameKeyOf, shortcutOf } from '@/lib/input/keys';
import { useActions } from '@/stores/actions';
import { useGame } from '@/stores/game';
import { useMessages } from '@/stores/messages';
import { useSettings } from '@/stores/settings';
import { useTyping } from '@/stores/typing';
import { useViews } from '@/stores/views';

const CONTROLS = 'button, a[href], input, select, textarea, summary';

/** Sends the real keyboard to the board, except where a press is meant for a view or a control. */
export function usePhysicalKeys(): void {
  const [game, typing, views, settings] = [useGame(), useTyping(), useViews(), useSettings()];
  // A control that has focus only because it was clicked, or that the player has typed past. Enter is not for it.
  let bystander: Element | null = null;

  function onClick(event: MouseEvent): void {
    const isByPointer = event.detail > 0;
    if (isByPointer && !views.current) bystander = document.activeElement;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (views.current) {
      if (event.key !== 'Escape') return;
      // Left to itself, Chrome would close the whole popup.
      event.preventDefault();
      return views.close();
    }
    if (event.key === 'Tab' || event.key.startsWith('Arrow')) bystander = null;
    // A message lies over the header, and must not hide where focus goes.
    if (event.key === 'Tab') useMessages().clear();

    const shortcut = settings.values.shortcuts ? shortcutOf(event) : undefined;
    const key = gameKeyOf(event, LANGUAGES[game.puzzle.language].alphabet);
    const focused = document.activeElement;
    if (key === 'enter' && !event.repeat && focused !== bystander && focused?.matches(CONTROLS)) return;
    if (!key && !shortcut) return;

    event.preventDefault();
    if (event.repeat && (shortcut || key === 'enter')) return;
    if (key) {
      if (!game.over) bystander = focused;
      typing.press(key);
    } else if (shortcut) useActions().run(shortcut);
  }

  const listening = new AbortController();
  window.addEventListener('click', onClick, { capture: true, signal: listening.signal });
  window.addEventListener('keydown', onKeyDown, { signal: listening.signal });
  onScopeDispose(() => listening.abort());
}
