import type { Fault, Rating } from './types';

/** The kinds of mistake that a player can learn to drop. */
export const HABITS = [
  'opener',
  'ruled-out',
  'wrong-place',
  'dropped',
  'never-an-answer',
  'could-not-win',
  'one-by-one',
  'double',
  'known-letters',
  'weak-letters',
  'places',
] as const;

export type Habit = (typeof HABITS)[number];

const BY_RULE = {
  'too-many': 'ruled-out',
  'wrong-place': 'wrong-place',
  'keep-green': 'dropped',
  'use-letter': 'dropped',
} as const;

function habitBehind(fault: Fault, row: number): Habit | undefined {
  if (fault.kind === 'slight') return undefined;
  if (fault.kind === 'repeated') return 'ruled-out';
  if (fault.kind === 'ignored-clue') return BY_RULE[fault.violation.rule];
  return row === 0 && fault.kind !== 'double' ? 'opener' : fault.kind;
}

export function habitOf({ reason }: Rating, row: number): Habit | undefined {
  return reason.kind === 'worse' ? habitBehind(reason.fault, row) : undefined;
}
