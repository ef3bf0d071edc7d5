import { readPackageFile } from '../packages';
import { applyAffix, growth, parseAffixes, type Affix, type AffixFile } from './affixes';
import type { Code } from './code';
import { isLowerCase, LENGTH } from './letters';

export interface Hunspell {
  /** The words of up to five letters, less names, abbreviations and those only made by compounding. */
  forms: Set<string>;
  /** Those that are entries of their own, each with its number of flags. */
  stems: Map<string, number>;
}

/** Spares matching conditions for the long results, which are nearly all of them. */
function* shortAffixed(word: string, flags: string[], { affixes }: AffixFile): Generator<[string, Affix]> {
  for (const flag of flags)
    for (const affix of affixes.get(flag) ?? []) {
      if (word.length + growth(affix) > LENGTH) break;
      const form = applyAffix(word, affix);
      if (form) yield [form, affix];
    }
}

/** Each form with the flags of its last affix. A word takes up to two suffixes, and a prefix. */
function* inflect(stem: string, flags: string[], file: AffixFile): Generator<[string, string[]]> {
  for (const [form, first] of shortAffixed(stem, flags, file)) {
    yield [form, first.flags];
    for (const [longer, second] of shortAffixed(form, first.flags, file)) yield [longer, second.flags];
    if (first.isPrefix || !first.combines) continue;
    for (const [longer, second] of shortAffixed(form, flags, file))
      if (second.isPrefix && second.combines) yield [longer, second.flags];
  }
}

export function expand(aff: string, dic: string): Hunspell {
  const file = parseAffixes(aff);
  const forbids = file.setting('FORBIDDENWORD');
  // KEEPCASE marks symbols and abbreviations.
  const unwanted = [forbids, file.setting('ONLYINCOMPOUND'), file.setting('KEEPCASE')];
  const incomplete = [...unwanted, file.setting('NEEDAFFIX')];
  const forms = new Set<string>();
  const stems = new Map<string, number>();
  const forbidden: string[] = [];
  // The Dutch dictionary writes IJ as one character.
  const spell = (word: string): string => word.replaceAll('ĳ', 'ij');
  for (const [, stem = '', flagText = ''] of dic.matchAll(/^([^/\t\r\n]+)(?:\/(\S*))?/gm)) {
    if ((stem.length > LENGTH && !flagText) || !isLowerCase(stem)) continue;
    const flags = file.splitFlags(flagText);
    if (flags.includes(forbids)) forbidden.push(spell(stem));
    if (flags.some((flag) => unwanted.includes(flag))) continue;
    if (stem.length <= LENGTH && !flags.some((flag) => incomplete.includes(flag))) {
      forms.add(spell(stem));
      stems.set(spell(stem), (stems.get(spell(stem)) ?? 0) + flags.length);
    }
    for (const [form, next] of inflect(stem, flags, file))
      if (!next.some((flag) => incomplete.includes(flag))) forms.add(spell(form));
  }
  for (const word of forbidden) if (!stems.has(word)) forms.delete(word);
  return { forms, stems };
}

export const readHunspell = (code: Code): Hunspell =>
  expand(readPackageFile(`dictionary-${code}/index.aff`), readPackageFile(`dictionary-${code}/index.dic`));

/** Irregular forms are entries too, but take no affixes. */
export const inflectingStems = ({ stems }: Hunspell): string[] =>
  [...stems].filter(([, flags]) => flags > 0).map(([stem]) => stem);
