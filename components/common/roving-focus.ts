const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
const RISES: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

function centreOf(element: Element): { x: number; y: number } {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}

/** The nearest button in the next row up or down, whatever the rows' lengths. */
function nearest(buttons: HTMLElement[], from: HTMLElement, rise: number): HTMLElement | undefined {
  const origin = centreOf(from);
  return buttons
    .map((button) => {
      const { x, y } = centreOf(button);
      return { button, rows: Math.round((y - origin.y) * rise), across: Math.abs(x - origin.x) };
    })
    .filter(({ rows }) => rows > 1)
    .sort((a, b) => a.rows * 10 + a.across - (b.rows * 10 + b.across))[0]?.button;
}

/** A keydown handler that moves focus among a group's buttons and links with the arrows, Home and End. */
export function moveFocus(event: KeyboardEvent): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const buttons = [
    ...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>('button:enabled, a[href]'),
  ];
  const from = event.target as HTMLElement;
  const step = STEPS[event.key];
  const rise = RISES[event.key];
  let next: HTMLElement | undefined;
  if (step) next = buttons.at((buttons.indexOf(from) + step) % buttons.length);
  else if (rise) next = nearest(buttons, from, rise);
  else if (event.key === 'Home' || event.key === 'End') next = buttons.at(event.key === 'Home' ? 0 : -1);
  else return;
  event.preventDefault();
  next?.focus();
}
