import { serializeHex } from 'culori/fn';
import type { Theme } from './themes';

/** Reads CSS colour variables as `#rrggbb`, from the given theme or else from the page as it looks now. */
export function readPalette<Name extends string>(
  names: readonly Name[],
  theme?: Theme,
): Record<Name, string> {
  const probe = document.body.appendChild(document.createElement('span'));
  if (theme) probe.dataset.theme = theme;
  const entries = names.map((name) => {
    // A variable may hold light-dark() or a system colour, which only a real property resolves.
    probe.style.color = `var(--${name})`;
    const channels = getComputedStyle(probe).color.match(/[\d.]+/g) ?? [];
    const [r = 0, g = 0, b = 0] = channels.map((value) => Number(value) / 255);
    return [name, serializeHex({ mode: 'rgb', r, g, b })];
  });
  probe.remove();
  return Object.fromEntries(entries) as Record<Name, string>;
}
