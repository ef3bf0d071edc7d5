import { IDEAL_LENGTH } from '../gloss';
import type { Code } from '../languages/code';

const MIN_LENGTH = 10;
const MIN_CUT_LENGTH = 20;

const anyWord = (words: string): string => `(?:${words.replaceAll(' ', '|').replaceAll('_', ' ')})`;

interface Wording {
  /** The start of a label, a cross-reference, a note on grammar or a name. */
  notAMeaning: RegExp;
  /** Words that open a clause which only adds detail. */
  clause: string;
  /** Words that would leave a phrase hanging if it ended with them. */
  hanging: string;
  /** What must follow a comma for a cut to be made there, if not just anything. */
  afterComma?: string;
}

const WORDING: Partial<Record<Code, Wording>> = {
  fr: {
    notAMeaning:
      /^(voir|variante|synonyme|pluriel|féminin|masculin|participe|abréviation|apocope|diminutif|prénom|nom de famille|termes? d|sens |en (général|\S+ie)|traductions?|à (trier|classer))|personne du (singulier|pluriel)/i,
    clause: 'qui dont où servant utilisée? destinée? composée? généralement souvent notamment',
    hanging:
      'le la les un une de du des à au aux et ou en par pour dans sur avec sans ce celui celle ceux que qui est',
  },
  de: {
    notAMeaning:
      /^(siehe|kurz (für|form)|kurzform|kurzwort|abkürzung|synonym|nebenform|plural|singular|partizip|diminutiv|verkleinerungsform)|vorname|familienname|nachname|schreibweise|person (singular|plural)/i,
    clause: 'insbesondere besonders meist zum_Beispiel',
    hanging:
      'der die das den dem des ein eine einer eines einem einen und oder von mit zu in auf für aus an bei etwas jemand sich dass',
    // Adjectives come in lists before their noun, so most commas are within a phrase.
    afterComma: 'der die das dessen deren welche[rs]? bei in mit aus auf an durch um wo was oft',
  },
  pt: {
    notAMeaning:
      /^(ver|veja|vide|o mesmo que|forma d|plural|feminino|diminutivo|termo|sentido|de \d|prenome|sobrenome|tradu)|pessoa do/i,
    clause: 'que onde geralmente especialmente usad[oa]',
    hanging: 'o a os as um uma de do da dos das e ou em no na por para com que aquele aquilo',
  },
  it: {
    notAMeaning:
      /^(vedi|sostantivo|aggettivo|variante|sinonimo|plurale|femminile|maschile|participio|diminutivo|abbreviazione|nome proprio|cognome|termine|in (senso|\S+$)|senso |per estensione$|definizione|traduzion)|persona (singolare|plurale)/i,
    clause: 'che dove usat[oa] utilizzat[oa] costituit[oa] solitamente generalmente spesso specialmente',
    hanging: 'il lo la i gli le un una uno di del della dei a al e o in da per con su che ciò chi colui è',
  },
  nl: {
    notAMeaning:
      /^(zie|meervoud|verkleinwoord|afkorting|verkorting|synoniem|vorm van|verbogen)|vertaling|deelwoord|verleden tijd|jongensnaam|meisjesnaam|persoon (enkelvoud|meervoud)/i,
    clause: 'die waar\\p{L}* meestal vaak vooral',
    hanging: 'de het een van en of in op met voor aan te uit door iets iemand dat die is',
  },
  pl: {
    notAMeaning:
      /^(zob|zobacz|od|forma|imię|nazwisko|skrót)\b|\b(zdrobn|zgrub|ndk|dk|lm)\b|aspekt|rzecz\. odczas|forma żeńska/i,
    clause: 'zwłaszcza zwykle zazwyczaj najczęściej często służąc[yae] używan[yae] występując[yae]',
    hanging: 'i lub albo oraz w z na do o od po przez dla to ten coś ktoś taki osoba tego tym',
  },
  sv: {
    notAMeaning:
      /^(se|variant|synonym|böjningsform|kortform|förkortning|plural)\b|delas upp|översättning|avledning|particip|mansnamn|kvinnonamn|efternamn/i,
    clause: 'som där vars ofta oftast vanligen vanligtvis särskilt',
    hanging: 'en ett den det de och eller av i på med för till att som är något någon sådan',
  },
};

const OFFENSIVE =
  /vulg[aä]|wulg|obraźl|pogard|abwertend|\bderb\b|schimpfwort|péjorati|injurieu|volgare|spregiativ|scheldwoord|pejorati|nedsättande|\bchulo/i;

function withoutBrackets(text: string): string {
  const shorter = text.replace(/\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}|<[^<>]*>/g, '');
  return shorter === text ? text : withoutBrackets(shorter);
}

function plain(code: Code, gloss: string): string {
  const linkless = gloss
    .replace(/\[\[(?:[^|\]]*\|)?([^\]]*)\]\]/g, '$1')
    .replace(/'{2,}|^\s*\d+[a-z]?\.\s*/g, '')
    // Portuguese has whole glosses in brackets. The shortest of them only name a field.
    .replace(code === 'pt' ? /^\(((?:[^() ]+ ){2,}[^() ]+)\)$/ : /^()$/, '$1');
  const text = withoutBrackets(linkless)
    .replace(/\s+/g, ' ')
    .replace(/ (?=[,.;])/g, '')
    .replace(/^[\s,;:.–-]+/, '')
    .replace(code === 'de' ? /^([^:]{1,70}: )+/ : /^([^:]{1,25}: )+/, '');
  // Polish opens with abbreviated labels, and a species with its Latin name.
  return code === 'pl' ? text.replace(/^(\p{Ll}+\.,? (lub )?)+/u, '').replace(/^[A-Z][^,;]*[,;] /, '') : text;
}

function fit(text: string, { clause, hanging, afterComma }: Wording): string | undefined {
  const hangs = new RegExp(`(^| )${anyWord(hanging)}$|[,’'-]$`, 'iu');
  if (text.length <= IDEAL_LENGTH) return text;
  const cutAt = (boundary: string): string | undefined =>
    [...text.matchAll(new RegExp(boundary, 'gu'))]
      .map(({ index }) => text.slice(0, index))
      .findLast((cut) => cut.length >= MIN_CUT_LENGTH && cut.length <= IDEAL_LENGTH && !hangs.test(cut));
  return cutAt(`,? ${anyWord(clause)} `) ?? cutAt(afterComma ? `, ${anyWord(afterComma)} ` : ', ');
}

/** A gloss as it can be shown, or undefined if it is no meaning or has no natural place to cut. */
export function cleanGloss(code: Code, gloss: string): string | undefined {
  const wording = WORDING[code];
  if (!wording || OFFENSIVE.test(gloss)) return undefined;
  const [statement = ''] = plain(code, gloss).split(/;|(?<=\p{Ll}{5})\. (?=\p{Lu})/u);
  // The Polish labels that are stripped may be all that marks a cross-reference.
  if (wording.notAMeaning.test(statement) || (code === 'pl' && wording.notAMeaning.test(gloss)))
    return undefined;
  const meaning = fit(statement.replace(/[\s,:]+$|(?<=\p{L}{4})\.\s*$/u, ''), wording);
  if (!meaning || meaning.length < MIN_LENGTH || !meaning.includes(' ')) return undefined;
  if (/[|()[\]{}<>=→#*_]|&\w+;|…|\.\.\./.test(meaning)) return undefined;
  return code === 'de' ? meaning : meaning.replace(/^\p{Lu}(?!\p{Lu})/u, (capital) => capital.toLowerCase());
}
