import { MODES } from '@/lib/modes';

export const dailyPuzzle = (date) => MODES.daily.puzzle({ language: 'en', date });
export const practicePuzzle = (practiceLength) => MODES.practice.puzzle({ language: 'en', practiceLength });
