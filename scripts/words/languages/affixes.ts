export interface Affix {
  isPrefix: boolean;
  /** Whether a word may take it together with an affix at its other end. */
  combines: boolean;
  strip: string;
  add: string;
  /** The flags that the affixed word has in its turn. */
  flags: string[];
  condition: RegExp;
}

export interface AffixFile {
  /** By flag, those that lengthen a word least first. */
  affixes: Map<string, Affix[]>;
  splitFlags: (flags: string) => string[];
  /** The value of a directive such as NEEDAFFIX, or an empty string. */
  setting: (name: string) => string;
}

export const growth = ({ add, strip }: Affix): number => add.length - strip.length;

export function applyAffix(word: string, { isPrefix, strip, add, condition }: Affix): string | undefined {
  if (!(isPrefix ? word.startsWith(strip) : word.endsWith(strip)) || !condition.test(word)) return undefined;
  return isPrefix ? add + word.slice(strip.length) : word.slice(0, word.length - strip.length) + add;
}

function flagSplitter(format: string): AffixFile['splitFlags'] {
  if (format === 'num') return (flags) => flags.match(/\d+/g) ?? [];
  return format === 'long' ? (flags) => flags.match(/../g) ?? [] : (flags) => [...flags];
}

/** Reads a Hunspell .aff file, less the affixes that would add a capital, a hyphen or an apostrophe. */
export function parseAffixes(text: string): AffixFile {
  const setting = (name: string): string => new RegExp(`^${name}[ \\t]+(\\S+)`, 'm').exec(text)?.[1] ?? '';
  const splitFlags = flagSplitter(setting('FLAG'));
  const affixes = new Map<string, Affix[]>();
  let combines = false;
  let rulesLeft = 0;
  for (const [line] of text.matchAll(/^[PS]FX\s.*/gm)) {
    const [kind, flag = '', strip = '', addition = '', pattern = '.'] = line.trim().split(/\s+/);
    if (rulesLeft === 0 || !affixes.has(flag)) {
      combines = strip === 'Y';
      rulesLeft = Number(addition);
      affixes.set(flag, affixes.get(flag) ?? []);
      continue;
    }
    rulesLeft--;
    const [add = '', flags = ''] = addition.split('/');
    if (!/^(0|\p{Ll}*)$/u.test(add)) continue;
    const isPrefix = kind === 'PFX';
    // Hunspell has no ranges: a hyphen in brackets is itself.
    const source = pattern.replace(/[-()*+?{}|$\\]/g, '\\$&');
    affixes.get(flag)?.push({
      isPrefix,
      combines,
      strip: strip === '0' ? '' : strip,
      add: add === '0' ? '' : add,
      flags: splitFlags(flags),
      condition: new RegExp(isPrefix ? `^${source}` : `${source}$`),
    });
  }
  for (const list of affixes.values()) list.sort((a, b) => growth(a) - growth(b));
  return { affixes, splitFlags, setting };
}
