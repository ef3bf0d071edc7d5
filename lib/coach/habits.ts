import type { GuessMistake, Habit, Rating } from './types';

const BY_RULE = {
  'too-many': 'ruled-out',
  'wrong-place': 'wrong-place',
  'keep-green': 'dropped',
  'use-letter': 'dropped',
} as const;

function habitBehind(fault: GuessMistake, row: number): Habit | undefined {
  if (fault.kind === 'slight' || fault.kind === 'unnamed') return undefined;
  if (fault.kind === 'repeated') return 'ruled-out';
  if (fault.kind === 'ignored-clue') return BY_RULE[fault.violation.rule];
  return row === 0 && fault.kind === 'weak-letters' ? 'opener' : fault.kind;
}

/** The kind of mistake that a rated guess shows, for counting in Statistics. A good guess has none. */
export function habitOf({ reason }: Rating, row: number): Habit | undefined {
  return reason.kind === 'worse' ? habitBehind(reason.fault, row) : undefined;
}
