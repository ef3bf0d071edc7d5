/** Each built-in theme has a file of CSS variables in assets/styles/themes/, named after it. */
export const THEMES = ['light', 'dark', 'classic', 'high-contrast'] as const;
export type Theme = (typeof THEMES)[number];

export const THEME_CHOICES = ['system', ...THEMES, 'custom'] as const;
export type ThemeChoice = (typeof THEME_CHOICES)[number];

export const CONTRAST_CHOICES = ['system', 'standard', 'more'] as const;
export const MOTION_CHOICES = ['system', 'full', 'reduced'] as const;

/** The colours that the player picks for a custom theme. */
export const CUSTOM_COLOURS = ['page', 'accent', 'correct', 'present', 'absent'] as const;
export type CustomColour = (typeof CUSTOM_COLOURS)[number];

/** A theme that the player made from a built-in one. Its colours are written `#rrggbb`. */
export type CustomTheme = { base: Theme } & Record<CustomColour, string>;
