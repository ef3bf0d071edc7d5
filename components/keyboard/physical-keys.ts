import { useEventListener } from '@vueuse/core';
import { onMounted } from 'vue';
import { useActions } from '@/composables/play/actions';
import { pastedText, takeEarlyInput } from '@/lib/input/early-input';
import { gameKeysOf, isCharacter, shortcutOf } from '@/lib/input/keys';
import { keyboardStateAfter, type KeyboardState } from '@/lib/input/letters';
import { useStatusMessage } from '@/stores/page/status-message';
import { useViews } from '@/stores/page/views';
import { useGame } from '@/stores/play/game';
import { useInputQueue } from '@/stores/play/input-queue';
import { useTyping } from '@/stores/play/typing';
import { useSettings } from '@/stores/settings/settings';

const FIELDS = 'input, select, textarea';
const CONTROLS = `button, a[href], summary, ${FIELDS}`;

/** Sends the real keyboard and the clipboard to the board, except where a press is meant for a view or a control. */
export function usePhysicalKeys(): void {
  const game = useGame();
  const typing = useTyping();
  const input = useInputQueue();
  const views = useViews();
  const settings = useSettings();
  const message = useStatusMessage();
  const actions = useActions();
  // A control that has focus only because it was clicked, or that had focus while the player typed letters. Enter and
  // Space then go to the board, and do not activate the control.
  let ignoredControl: Element | null = null;
  let lead: KeyboardState = {};

  function onClick(event: MouseEvent): void {
    const isByPointer = event.detail > 0;
    if (isByPointer && !views.current) ignoredControl = document.activeElement;
  }

  function isForControl({ key, repeat }: KeyboardEvent): boolean {
    const focused = document.activeElement;
    const activates = key === ' ' || (key === 'Enter' && !repeat);
    return activates && focused !== ignoredControl && focused?.matches(CONTROLS) === true;
  }

  /** `isHandled` says that a control has already acted on the press, as the calendar does on the arrow keys. */
  function handleKey(event: KeyboardEvent, isHandled = false): void {
    // Any press ends a dead key, even one that is not for the board.
    const { deadKey } = lead;
    lead = keyboardStateAfter(lead, event);
    if (views.current) {
      if (event.key !== 'Escape') return;
      // Otherwise Chrome would close the whole popup.
      event.preventDefault();
      return views.close();
    }
    // The player is moving focus with the keyboard, so Enter and Space are for the focused control again.
    if (event.key === 'Tab' || isHandled) ignoredControl = null;
    // A message lies over the header, and must not hide where focus goes.
    if (event.key === 'Tab') message.clear();
    if (isHandled || isForControl(event)) return;

    const shortcut = settings.values.shortcuts ? shortcutOf(event) : undefined;
    const keys = gameKeysOf(event, game.puzzle.language, { ...lead, deadKey });
    const [key] = keys;
    if (key || isCharacter(event)) event.preventDefault();
    if (event.repeat && (shortcut || key === 'enter')) return;
    if (key) {
      if (!game.over) ignoredControl = document.activeElement;
      keys.forEach(typing.press);
    } else if (shortcut) actions.run(shortcut);
  }

  async function openPastedChallenge(pasted: string): Promise<void> {
    const { useChallenges } = await import('@/composables/play/challenges');
    if (!(await useChallenges().takeFromBoard(pasted))) typing.paste(pasted);
  }

  function handlePaste(pasted: string): void {
    if (views.current) return;
    if (!game.over) ignoredControl = document.activeElement;
    // Every challenge code has a digit, and no word does.
    if (/\d/.test(pasted)) void input.pauseDuring(() => openPastedChallenge(pasted));
    else typing.paste(pasted);
  }

  /** While the board is changing, input waits for the new board, whose language decides which letter a key types. */
  const mustWait = (event: Event): boolean =>
    input.isPaused() && !event.defaultPrevented && !document.activeElement?.matches(FIELDS);

  function onKeyDown(event: KeyboardEvent): void {
    if (!mustWait(event)) return handleKey(event, event.defaultPrevented);
    if (isCharacter(event) || ['Enter', 'Escape'].includes(event.key)) event.preventDefault();
    input.run(() => handleKey(event));
  }

  function onPaste(event: ClipboardEvent): void {
    if (views.current && !mustWait(event)) return;
    event.preventDefault();
    const pasted = pastedText(event);
    input.run(() => handlePaste(pasted));
  }

  useEventListener('click', onClick, { capture: true });
  useEventListener('keydown', onKeyDown);
  useEventListener('paste', onPaste);
  onMounted(() => {
    for (const early of takeEarlyInput())
      input.run(() => (typeof early === 'string' ? handlePaste(early) : handleKey(early)));
  });
}
