import type { Language } from '../../game/language';

// A page has only its own language's catalogue, so these are repeated here. A test holds them to the catalogues.

/** The start of `share.outcome` for a win, with # for the guesses, then for a loss, and `modes.daily.late`. */
const PHRASES: Record<Language, [won: string, lost: string, late: string]> = {
  en: ['solved in # of 6 guesses', 'not solved', 'played late'],
  es: ['acerté en # de 6 intentos', 'sin resolver', 'jugada con retraso'],
  fr: ['trouvé en # essais? sur 6', 'non trouvé', 'joué en retard'],
  de: ['gelöst in # von 6 Versuchen', 'nicht gelöst', 'nachgespielt'],
  pt: ['resolvido em # de 6 palpites', 'não resolvido', 'jogado com atraso'],
  it: ['parola trovata in # tentativ[oi] su 6', 'parola non trovata', 'giocata in ritardo'],
  nl: ['opgelost in # van de 6 pogingen', 'niet opgelost', 'later gespeeld'],
  pl: ['odgadnięte w #. próbie z 6', 'nieodgadnięte', 'po terminie'],
  sv: ['löst på # av 6 gissningar', 'inte löst', 'spelat i efterhand'],
  tr: ['#/6 tahminde çözüldü', 'çözülemedi', 'sonradan oynandı'],
  ru: ['разгадано с #-й попытки из 6', 'не разгадано', 'с опозданием'],
};

const ALL = Object.values(PHRASES);

/** A pattern for how Wordish words a result, in any of its languages. Its first digit, if any, is the guesses. */
export const OUTCOME = ALL.flatMap(([won, lost]) => [won.replace('#', '[1-6]'), lost]).join('|');

/** A pattern for how it marks a late game. */
export const LATE = ALL.map(([, , late]) => late).join('|');
