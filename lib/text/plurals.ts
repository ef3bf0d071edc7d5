import type { Messages } from '@lingui/core';
import { memoize } from 'es-toolkit';

type Message = Messages[string];

const RULES = {
  plural: memoize((locale: string) => new Intl.PluralRules(locale)),
  selectordinal: memoize((locale: string) => new Intl.PluralRules(locale, { type: 'ordinal' })),
};

/**
 * Replaces each plural or ordinal of a whole number under 1,000 with the case that applies. Lingui would pass the number
 * to `Intl.NumberFormat`, whose first use delays a page by about 15 ms, though such a number needs no formatting.
 */
export function resolveSmallPlurals(
  message: Message,
  values: Record<string, unknown>,
  locale: string,
): Exclude<Message, string> {
  return [message].flat().flatMap((token) => {
    if (typeof token === 'string') return [token];
    const [name, kind, cases] = token;
    const digits = String(values[name]);
    if ((kind !== 'plural' && kind !== 'selectordinal') || !/^\d{1,3}$/.test(digits)) return [token];
    const byCase = cases as Record<string, Message>;
    const chosen = byCase[digits] ?? byCase[RULES[kind](locale).select(Number(digits))] ?? byCase.other ?? '';
    return resolveSmallPlurals(chosen, values, locale).map((part) => (part === '#' ? digits : part));
  });
}
