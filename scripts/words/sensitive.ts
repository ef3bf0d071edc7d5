import { inflectionsOf } from './inflection';
import { readLabels } from './labels';
import { profanities } from './sources';

const harmless = readLabels('harmless');
const roots = [...profanities, ...readLabels('sensitive')].filter((word) => !harmless.has(word));
const sensitive = new Set(roots.flatMap((root) => [root, ...inflectionsOf(root)]));

/** Whether the game must never be the one to bring this word up. A player may still guess it. */
export const isSensitive = (word: string): boolean => sensitive.has(word) && !harmless.has(word);
