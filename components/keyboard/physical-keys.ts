import { onScopeDispose } from 'vue';
import { useActions } from '@/composables/actions';
import { LANGUAGES } from '@/lib/game/language';
import { gameKeyOf, shortcutOf } from '@/lib/input/keys';
import { useStatusMessage } from '@/stores/page/status-message';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useTyping } from '@/stores/play/typing';
import { useSettings } from '@/stores/settings/settings';

const CONTROLS = 'button, a[href], input, select, textarea, summary';

/** Sends the real keyboard to the board, except where a press is meant for a view or a control. */
export function usePhysicalKeys(): void {
  const game = useGame();
  const typing = useTyping();
  const views = useViews();
  const settings = useSettings();
  const message = useStatusMessage();
  const actions = useActions();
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
    if (event.key === 'Tab') message.clear();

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
    } else if (shortcut) actions.run(shortcut);
  }

  const listening = new AbortController();
  window.addEventListener('click', onClick, { capture: true, signal: listening.signal });
  window.addEventListener('keydown', onKeyDown, { signal: listening.signal });
  onScopeDispose(() => listening.abort());
}
