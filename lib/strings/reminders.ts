import { MAX_GUESSES } from '../game/game';
import { puzzleNumber } from '../game/schedule';
import type { Kind } from '../reminders/due';
import type { Today } from '../reminders/rotation';
import { count } from './game';

export interface Wording {
  title: string;
  message: string;
}

const nameOf = ({ day }: Today): string => `Wordish #${puzzleNumber(day)}`;

export const toolbarText = {
  badge: '1',
  tooltip: (today: Today): string =>
    `${nameOf(today)} ${today.finished ? 'is finished' : 'is waiting'} · ` +
    (today.streak > 0 ? `${today.streak}-day streak` : 'no streak'),
};

export const notificationText = {
  reminder(kind: Kind, today: Today): Wording {
    const { streak, guessesLeft } = today;
    const left = `You have ${count(guessesLeft, 'guess', 'guesses')} left.`;
    const stake = `Your ${streak}-day streak is at stake.`;
    const withStake = guessesLeft < MAX_GUESSES ? `${left} ${stake}` : stake;
    return {
      title: kind === 'last-call' ? `Last call for ${nameOf(today)}` : `${nameOf(today)} is waiting`,
      message: streak > 0 ? withStake : left,
    };
  },
  test: { title: 'Wordish can reach you', message: 'Reminders will appear like this.' },
  play: 'Play',
  snooze: 'Snooze for an hour',
};

export const remindersText = {
  title: 'Reminders',
  enabled: { label: 'Daily reminder', note: 'Only while today’s word is unfinished.' },
  time: 'Time',
  badTime: (kept: string): string => `That time is incomplete, so the reminder stays at ${kept}.`,
  weekdays: 'Days',
  noWeekdays: 'No day is chosen, so no reminder will come.',
  lastCall: (time: string, streak: number): { label: string; note: string } => ({
    label: `Last call at ${time}`,
    note: `For a streak of ${streak} or more, on the same days.`,
  }),
  paused: (days: number): string =>
    `Paused after ${days} days of unanswered reminders. They start again when you next play.`,
  blocked: 'The browser blocks notifications from Wordish. Allow them in its settings to get reminders.',
  sendTest: 'Send a test',
  testSent: 'Sent. If nothing appeared, check Do Not Disturb and your system’s notification settings.',
  testFailed: (cause: string): string => `The browser refused the notification: ${cause}`,
  local: 'These settings stay in this browser.',
  toolbar: 'Toolbar',
  badge: { label: 'Badge', note: 'Marks the icon until today’s word is finished.' },
  shortcut: 'Shortcut to open Wordish',
  noShortcut: 'None is set.',
  changeShortcut: 'Change',
  changeShortcutLabel: 'Change the shortcut',
};
