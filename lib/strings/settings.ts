import type { Look } from '../appearance/look';
import type { CustomColour, ThemeChoice } from '../appearance/themes';
import type { KeyboardLayout } from '../game/language';
import type { Mark } from '../game/score';

const colours: Record<CustomColour, string> = {
  page: 'Page',
  accent: 'Accent',
  correct: 'Correct',
  present: 'Elsewhere',
  absent: 'Absent',
};

export const settingsText = {
  title: 'Settings',
  jumpTo: 'Sections',
  sections: { game: 'Game', look: 'Look', reminders: 'Reminders', sync: 'Sync' },
  keyboard: 'On-screen keyboard',
  layouts: {
    qwerty: 'QWERTY',
    azerty: 'AZERTY',
    qwertz: 'QWERTZ',
    dvorak: 'Dvorak',
    alphabetical: 'Alphabetical',
  } satisfies Record<KeyboardLayout, string>,
  shortcuts: { label: 'One-key shortcuts', note: 'How to play lists them.' },
  discreet: { label: 'Discreet', note: 'Hides a finished board until it is clicked.' },
  theme: 'Theme',
  themes: {
    system: 'System',
    light: 'Light',
    dark: 'Dark',
    classic: 'Classic',
    'high-contrast': 'High contrast',
    custom: 'Custom',
  } satisfies Record<ThemeChoice, string>,
  colourBlind: { label: 'Colour-blind marks', note: 'Orange and blue, in any theme.' },
  contrast: 'Contrast',
  contrasts: { system: 'System', standard: 'Standard', more: 'More' } satisfies Record<
    Look['contrast'],
    string
  >,
  motion: 'Motion',
  motions: { system: 'System', full: 'Full', reduced: 'Reduced' } satisfies Record<Look['motion'], string>,
  custom: {
    base: 'Start from',
    colours,
    preview: { word: 'trail', answer: 'plate' },
    tooAlike: (first: Mark, second: Mark): string =>
      `${colours[first]} and ${colours[second]} look too alike to tell apart.`,
    colourBlindWins: 'Colour-blind marks are on, and replace your Correct and Elsewhere colours.',
    reset: 'Reset colours',
  },
  newTab: {
    title: 'New tab',
    showClock: 'Clock and date',
    showCalendar: 'Calendar',
    showStats: 'Statistics',
    sites: {
      label: 'Most visited sites',
      note: 'Asks the browser for its list, which stays on this device.',
    },
    sitesRefused: 'The browser did not grant access to the most visited sites.',
    note: 'These show beside the game in a wide window.',
  },
  about: {
    title: 'About',
    version: (version: string): string => `Wordish ${version} is free software under the MIT licence.`,
    credits:
      'Words come from word-list, SCOWL and SUBTLEX-US, and definitions from Princeton University’s WordNet. The icons are Material Design Icons.',
    licences: 'Credits and licences',
  },
};
