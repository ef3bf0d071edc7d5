import { waitBriefly } from '../browser/patience';

/** How the page's own code gets its turn. The script that shows the frame leaves this on `window`. */
export interface Takeover {
  /** Puts the live page in the frame's place, and gives it the keys and clicks that came meanwhile. */
  run(mount: () => void): Promise<void>;
  /** The markup that was shown until then. It is empty if no frame was. */
  shown: string;
  /** The player has pressed a key or clicked, so the page may no longer be as it opened. */
  isTouched: boolean;
}

declare global {
  interface Window {
    takeover?: Takeover;
  }
}

type Press = KeyboardEvent | MouseEvent;

const nextTask = (): Promise<void> => new Promise((done) => setTimeout(done));

/** Enter, Space and characters would scroll, work a button twice or open Firefox's Quick Find. */
function isForGame(press: Press): boolean {
  if (!(press instanceof KeyboardEvent)) return true;
  return !press.ctrlKey && !press.metaKey && (press.key.length === 1 || press.key === 'Enter');
}

function repeat(press: Press, target: Element | undefined): void {
  if (!(press instanceof KeyboardEvent)) return void target?.dispatchEvent(new MouseEvent('click', press));
  const { key, code, repeat, ctrlKey, altKey, shiftKey, metaKey } = press;
  const held = { ctrlKey, altKey, shiftKey, metaKey, modifierAltGraph: press.getModifierState('AltGraph') };
  const again = new KeyboardEvent('keydown', { key, code, repeat, ...held, bubbles: true, cancelable: true });
  const isLeftAlone = (document.activeElement ?? document).dispatchEvent(again);
  if (isLeftAlone && (key === 'Enter' || key === ' ') && target instanceof HTMLButtonElement) target.click();
}

/** Holds back the player's keys and clicks from now until the live page can take them. */
export function holdInput(): Takeover {
  const waiting: Press[] = [];
  let phase: 'holding' | 'repeating' | 'over' = 'holding';
  let released: Promise<unknown> = Promise.resolve();

  function hold(press: Press): void {
    takeover.isTouched = true;
    const isOnLink = press.target instanceof Element && press.target.closest('a[href]') !== null;
    const followsLink = isOnLink && (press.type === 'click' || (press as KeyboardEvent).key === 'Enter');
    if (phase !== 'holding' || followsLink) return;
    if (isForGame(press)) press.preventDefault();
    press.stopImmediatePropagation();
    waiting.push(press);
  }

  // A button that is replaced while it is held down gets no click.
  function noteHeldPointer(): void {
    released = new Promise((done) => addEventListener('pointerup', done, { once: true })).then(nextTask);
  }

  async function run(mount: () => void): Promise<void> {
    await waitBriefly(released);
    removeEventListener('pointerdown', noteHeldPointer);
    const root = document.getElementById('app') ?? document.body;
    const before = [...root.querySelectorAll('*')];
    const focused = document.activeElement;
    takeover.shown = root.innerHTML;
    mount();
    const after = [...root.querySelectorAll('*')];
    const twinOf = (target: EventTarget | null): Element | undefined =>
      before.includes(target as Element)
        ? after[before.indexOf(target as Element)]
        : ((target as Element) ?? undefined);
    if (focused !== document.activeElement)
      (twinOf(focused) as HTMLElement | undefined)?.focus({ preventScroll: true });

    for (let press = waiting.shift(); press; press = waiting.shift()) {
      phase = 'repeating';
      repeat(press, twinOf(press.target));
      phase = 'holding';
      // What a click opens must be there for the keys that follow it.
      if (press.type === 'click') await nextTask();
    }
    phase = 'over';
  }

  const takeover: Takeover = { run, shown: '', isTouched: false };
  addEventListener('keydown', hold, true);
  addEventListener('click', hold, true);
  addEventListener('pointerdown', noteHeldPointer);
  return takeover;
}
