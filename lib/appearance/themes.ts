/** Each has a file of variables in assets/styles/themes/, named after it. */
export const THEMES = ['light', 'dark', 'classic', 'high-contrast'] as const;
export type Theme = (typeof THEMES)[number];

export const THEME_CHOICES = ['system', ...THEMES, 'custom'] as const;
export type ThemeChoice = (typeof THEME_CHOICES)[number];

export const CONTRAST_CHOICES = ['system', 'standard', 'more'] as const;
export const MOTION_CHOICES = ['system', 'full', 'reduced'] as const;

export const CUSTOM_COLOURS = ['page', 'accent', 'correct', 'present', 'absent'] as const;
export type CustomColour = (typeof CUSTOM_COLOURS)[number];

/** The colours are `#rrggbb`. */
export type CustomTheme = { base: Theme } & Record<CustomColour, string>;
