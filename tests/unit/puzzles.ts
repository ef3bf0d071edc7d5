import { puzzleOf } from '@/lib/modes';

export const dailyPuzzle = (date) => puzzleOf('daily', { language: 'en' }, date);
export const practicePuzzle = (practiceLength) => puzzleOf('practice', { language: 'en', practiceLength });
