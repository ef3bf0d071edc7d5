import { de } from './de';
import type { Code } from './code';
import type { Description } from './description';
import { es } from './es';
import { fr } from './fr';
import { it } from './it';
import { nl } from './nl';
import { pl } from './pl';
import { pt } from './pt';
import { ru } from './ru';
import { sv } from './sv';
import { tr } from './tr';

export const DESCRIPTIONS: Record<Code, Description> = { es, fr, de, pt, it, nl, pl, sv, tr, ru };

export const CODES = Object.keys(DESCRIPTIONS) as Code[];

export function parseCode(name: string): Code {
  const code = CODES.find((known) => known === name);
  if (!code) throw new Error(`"${name}" is not one of the languages ${CODES.join(' ')}.`);
  return code;
}
