import { toHex } from './colour';
import type { Theme } from './themes';

/** The named variables as `#rrggbb`: those of the page as it looks now, or of the given theme. */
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
    return [name, toHex(channels.slice(0, 3).map(Number))];
  });
  probe.remove();
  return Object.fromEntries(entries) as Record<Name, string>;
}
