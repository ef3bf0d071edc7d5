import { storedSettings } from './history';

const CUSTOM_THEME = {
  base: 'dark',
  page: '#201a38',
  accent: '#b9a6ff',
  correct: '#2fd0c4',
  present: '#ff8fb1',
  absent: '#3c3559',
};

/** Every theme, as settings and the platform's appearance. */
export const LOOKS = {
  light: [{ theme: 'light' }, 'dark'],
  dark: [{ theme: 'dark' }, 'light'],
  classic: [{ theme: 'classic' }, 'light'],
  'high-contrast-light': [{ theme: 'high-contrast' }, 'light'],
  'high-contrast-dark': [{ theme: 'high-contrast' }, 'dark'],
  custom: [{ theme: 'custom', customTheme: CUSTOM_THEME }, 'light'],
};

const sessions = new WeakMap();

/** Emulates the platform's settings, such as `{ 'forced-colors': 'active' }`. */
export async function setPlatform(page, features) {
  if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
  const list = Object.entries(features).map(([name, value]) => ({ name, value }));
  await sessions.get(page).send('Emulation.setEmulatedMedia', { features: list });
}

export async function wear(player, look, extras = {}) {
  const [settings, scheme] = LOOKS[look];
  await setPlatform(player.page, { 'prefers-color-scheme': scheme });
  await player.store(storedSettings({ ...settings, ...extras }));
  await player.until(
    (theme, isCustom, marks) => {
      const { dataset, style } = document.documentElement;
      return dataset.theme === theme && style.length > 0 === isCustom && dataset.marks === marks;
    },
    settings.customTheme?.base ?? settings.theme,
    settings.theme === 'custom',
    extras.colourBlind ? 'colour-blind' : 'theme',
  );
}

/** The page's variables, resolved to `#rrggbb`. */
export function coloursOf(player, names) {
  return player.page.evaluate((wanted) => {
    const probe = document.body.appendChild(document.createElement('i'));
    const entries = wanted.map((name) => {
      probe.style.backgroundColor = `var(--${name})`;
      const channels = getComputedStyle(probe).backgroundColor.match(/[\d.]+/g);
      return [
        name,
        channels.length > 3
          ? 'none'
          : `#${channels.map((value) => Number(value).toString(16).padStart(2, '0')).join('')}`,
      ];
    });
    probe.remove();
    return Object.fromEntries(entries);
  }, names);
}
