const SQUARES = {
  green: '🟩',
  yellow: '🟨',
  orange: '🟧',
  blue: '🟦',
  red: '🟥',
  purple: '🟪',
  black: '⬛',
  white: '⬜',
};

/** The emoji that results hold, by the names that Slack and Discord copy in their place. */
const EMOJI = new Map<string, string>([
  ...Object.entries(SQUARES).flatMap(([colour, square]) =>
    [colour, `large_${colour}`, `${colour}_large`].map((name) => [`${name}_square`, square] as const),
  ),
  ...['it', 'flag_it', 'flag-it'].map((name) => [name, '🇮🇹'] as const),
  ['skull', '💀'],
]);
const SHORTCODE = new RegExp(`:(${[...EMOJI.keys()].join('|')}):`, 'gi');

/** Without the marks that editors and phones add unseen, and with one way to write a space, a line's end, a letter and an emoji. */
export function plainText(text: string): string {
  return text
    .replace(/[\p{Bidi_Control}\ufeff\u200b\u2060]/gu, '')
    .replace(/(?! )[\p{Zs}\t]/gu, ' ')
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(SHORTCODE, (code, name: string) => EMOJI.get(name.toLowerCase()) ?? code)
    .normalize('NFC');
}
