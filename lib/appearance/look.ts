import { readCache, writeCache } from '../browser/local-cache';
import type { CONTRAST_CHOICES, MOTION_CHOICES, Theme, ThemeChoice } from './themes';

/**
 * The settings that decide a page's appearance. They are cached in localStorage, so that a page can paint in the right
 * theme before extension storage answers.
 */
export interface Look {
  theme: Exclude<ThemeChoice, 'custom'>;
  /** A custom theme's CSS variables, which override those of `theme`. */
  variables: Record<string, string>;
  colourBlind: boolean;
  contrast: (typeof CONTRAST_CHOICES)[number];
  motion: (typeof MOTION_CHOICES)[number];
}

const CACHE_KEY = 'look';
const SYSTEM_LOOK: Look = {
  theme: 'system',
  variables: {},
  colourBlind: false,
  contrast: 'system',
  motion: 'system',
};

const DARK = '(prefers-color-scheme: dark)';
const MORE_CONTRAST = '(prefers-contrast: more)';
const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';

const prefers = (query: string): boolean => matchMedia(query).matches;

export function isMotionReduced(motion: Look['motion']): boolean {
  return motion === 'system' ? prefers(REDUCED_MOTION) : motion === 'reduced';
}

export function applyLook(look: Look): void {
  const contrast = look.contrast === 'system' && prefers(MORE_CONTRAST) ? 'more' : look.contrast;
  const systemTheme: Theme = contrast === 'more' ? 'high-contrast' : prefers(DARK) ? 'dark' : 'light';
  const wanted = {
    'data-theme': look.theme === 'system' ? systemTheme : look.theme,
    'data-contrast': contrast,
    'data-marks': look.colourBlind ? 'colour-blind' : 'theme',
    'data-motion': isMotionReduced(look.motion) ? 'reduced' : 'full',
    style: Object.entries(look.variables)
      .map(([name, value]) => `${name}: ${value};`)
      .join(' '),
  };
  const root = document.documentElement;
  for (const [name, value] of Object.entries(wanted)) {
    if ((root.getAttribute(name) ?? '') !== value) root.setAttribute(name, value);
  }
}

/** Calls the listener when the system's preference for dark mode, contrast or motion changes. */
export function onSystemPreferenceChange(listener: () => void): void {
  for (const query of [DARK, MORE_CONTRAST, REDUCED_MOTION])
    matchMedia(query).addEventListener('change', listener);
}

/** Applies the appearance that the last page cached, or the system's if the cache is missing or damaged. */
export function applyCachedLook(): void {
  applyLook({ ...SYSTEM_LOOK, ...readCache<Look>(CACHE_KEY) });
}

export function cacheLook(look: Look): void {
  writeCache(CACHE_KEY, look);
}

/** The theme that the page shows now. For `system` or `custom`, this is the built-in theme behind it. */
export function themeOnPage(): Theme {
  return document.documentElement.dataset.theme as Theme;
}
