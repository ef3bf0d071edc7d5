export const IDEAL_LENGTH = 70;
/** A gloss a little over the ideal reads better whole than cut at a weak boundary. */
export const MAX_LENGTH = 80;
const MIN_CUT_LENGTH = 20;

/** What follows one of these only adds detail. */
const ASIDE =
  /,? (?:(?:and|or|but) )?(?:especially|usually|typically|often|sometimes|generally|particularly|chiefly|such as|as if|as in|as by|as for|so as|in order|e\.g\.|including)(?= )|: | -- /g;

/** What follows one of these is a clause or phrase of its own. */
const CLAUSE =
  /,? (?:(?:and|or|but) )?(?:that|which|who|whose|where|when|while|with|without|having|used|consisting|containing|characterized|resulting|caused|made|found|native|grown|worn|formed|designed|intended|because)(?= )/g;

/** A cut after one of these words would leave a phrase hanging. */
const HANGING =
  /\b(a|an|the|and|or|but|of|in|on|to|for|from|by|at|as|with|into|through|over|under|between|is|are|be|been|being|has|have|can|that|which|who|so|such|not|more|most|very|some|any|its|found|\w+ly|\w+ed)$|,$/;

const tidy = (text: string): string =>
  text
    .replace(/`([^']*)'/g, '‘$1’')
    .replace(/\s+/g, ' ')
    .replace(/ ,/g, ',')
    .replace(/[\s.,:;]+$/, '')
    .trim();

function cutAt(text: string, boundary: RegExp): string | undefined {
  return [...text.matchAll(boundary)]
    .map(({ index }) => text.slice(0, index))
    .findLast((cut) => cut.length >= MIN_CUT_LENGTH && cut.length <= IDEAL_LENGTH && !HANGING.test(cut));
}

/** A gloss's first statement, cut to fit the popup. Undefined if it has no natural place to cut. */
export function shorten(gloss: string): string | undefined {
  const [statement = ''] = gloss.replace(/\([^()]*\)/g, '').split(';');
  const text = tidy(statement);
  if (text.length <= IDEAL_LENGTH) return text || undefined;
  return cutAt(text, ASIDE) ?? (text.length <= MAX_LENGTH ? text : cutAt(text, CLAUSE));
}
