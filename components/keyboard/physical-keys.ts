import { useEventListener } from '@vueuse/core';
import { useActions } from '@/composables/play/actions';
import { gameKeysOf, isCharacter, shortcutOf } from '@/lib/input/keys';
import { leadAfter, type Lead } from '@/lib/input/letters';
import { useStatusMessage } from '@/stores/page/status-message';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useTyping } from '@/stores/play/typing';
import { useSettings } from '@/stores/settings/settings';

const CONTROLS = 'button, a[href], input, select, textarea, summary';

/** Sends the real keyboard and the clipboard to the board, except where a press is meant for a view or a control. */
export function usePhysicalKeys(): void {
  const game = useGame();
  const typing = useTyping();
  const views = useViews();
  const settings = useSettings();
  const message = useStatusMessage();
  const actions = useActions();
  // A control that has focus only because it was clicked, or that the player has typed past. Enter and Space
  // are not for it.
  let bystander: Element | null = null;
  let lead: Lead = {};

  function onClick(event: MouseEvent): void {
    const isByPointer = event.detail > 0;
    if (isByPointer && !views.current) bystander = document.activeElement;
  }

  function isForControl({ key, repeat }: KeyboardEvent): boolean {
    const focused = document.activeElement;
    const activates = key === ' ' || (key === 'Enter' && !repeat);
    return activates && focused !== bystander && focused?.matches(CONTROLS) === true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    // Any press ends a dead key, even one that is not for the board.
    const { deadKey } = lead;
    lead = leadAfter(lead, event);
    if (views.current) {
      if (event.key !== 'Escape') return;
      // Left to itself, Chrome would close the whole popup.
      event.preventDefault();
      return views.close();
    }
    // The arrows of the on-screen keyboard or the calendar have taken a press that is prevented.
    if (event.key === 'Tab' || event.defaultPrevented) bystander = null;
    // A message lies over the header, and must not hide where focus goes.
    if (event.key === 'Tab') message.clear();
    if (event.defaultPrevented || isForControl(event)) return;

    const shortcut = settings.values.shortcuts ? shortcutOf(event) : undefined;
    const keys = gameKeysOf(event, game.puzzle.language, { ...lead, deadKey });
    const [key] = keys;
    if (key || isCharacter(event)) event.preventDefault();
    if (event.repeat && (shortcut || key === 'enter')) return;
    if (key) {
      if (!game.over) bystander = document.activeElement;
      keys.forEach(typing.press);
    } else if (shortcut) actions.run(shortcut);
  }

  function onPaste(event: ClipboardEvent): void {
    if (views.current) return;
    event.preventDefault();
    if (!game.over) bystander = document.activeElement;
    typing.paste(event.clipboardData?.getData('text/plain') ?? '');
  }

  useEventListener('click', onClick, { capture: true });
  useEventListener('keydown', onKeyDown);
  useEventListener('paste', onPaste);
}
