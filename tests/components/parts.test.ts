import { mount } from '@vue/test-utils';
import { createPinia } from 'pinia';
import { describe, expect, test } from 'vitest';
import MonthCalendar from '@/components/archive/MonthCalendar.vue';
import BoardRow from '@/components/board/BoardRow.vue';
import SwitchField from '@/components/common/SwitchField.vue';
import GameKeyboard from '@/components/keyboard/GameKeyboard.vue';
import BookmarkItem from '@/components/newtab/BookmarkItem.vue';
import StatsCard from '@/components/stats/StatsCard.vue';
import { classicDaily } from '@/lib/game/track';

const valuesOf = (wrapper, attribute) =>
  wrapper.findAll(`[${attribute}]`).map((found) => found.attributes(attribute));

describe('a row', () => {
  const props = { index: 0, length: 5, letters: 'skete', answer: 'sheep', isLive: true, isShaking: false };

  test('gives away no mark before its tile has turned, not even in its names', () => {
    const row = mount(BoardRow, { props: { ...props, shown: 2 } });
    expect(valuesOf(row, 'data-state')).toEqual(['correct', 'absent', 'typed', 'typed', 'typed']);
    expect(valuesOf(row, 'aria-label')).toEqual(['Row 1, typed S K E T E']);
  });

  test('that came with the board has no motion', () => {
    const row = mount(BoardRow, { props: { ...props, letters: 'sheep', shown: 5, isLive: false } });
    expect(new Set(valuesOf(row, 'class'))).toEqual(new Set(['row', 'tile']));
  });
});

describe('the keyboard', () => {
  const props = { language: 'en', layout: 'qwerty', marks: { c: 'correct' }, hasLetters: false };

  test('names what is known of a key, and is one tab stop', () => {
    const keyboard = mount(GameKeyboard, { props });
    expect(keyboard.get('[data-key=c]').attributes()).toMatchObject({
      'data-state': 'correct',
      'aria-label': 'C, correct',
    });
    expect(keyboard.findAll('[tabindex="0"]')).toHaveLength(1);
  });

  test('shows Enter and Backspace as disabled until there is a letter', async () => {
    const keyboard = mount(GameKeyboard, { props });
    expect(keyboard.findAll('[aria-disabled]').map((key) => key.attributes('data-key'))).toEqual([
      'enter',
      'backspace',
    ]);
    await keyboard.setProps({ hasLetters: true });
    expect(keyboard.findAll('[aria-disabled]')).toEqual([]);
  });

  test.each([
    ['azerty', 'azertyuiop qsdfghjklm <wxcvbn>'],
    ['qwertz', 'qwertzuiop asdfghjkl <yxcvbnm>'],
    ['dvorak', '<pyfgcrl> aoeuidhtns qjkxbmwvz'],
    ['alphabetical', 'abcdefghij klmnopqrs <tuvwxyz>'],
  ])('lays out %s', (layout, expected) => {
    const rows = mount(GameKeyboard, { props: { ...props, layout } }).findAll('.row');
    const keys = rows.map((row) => valuesOf(row, 'data-key').join('')).join(' ');
    expect(keys.replace('enter', '<').replace('backspace', '>')).toBe(expected);
  });
});

test('the distribution has a count on every bar, marks the latest win, and reads as text', () => {
  const figures = {
    track: classicDaily('en'),
    includes: [],
    played: 5,
    winRate: 80,
    currentStreak: 1,
    maxStreak: 2,
    distribution: [0, 1, 3, 0, 0, 0],
    latestWin: 2,
  };
  const card = mount(StatsCard, { props: { heading: 'h2', figures } });
  expect(card.findAll('.bar').map((bar) => bar.text())).toEqual(['0', '1', '3', '0', '0', '0']);
  expect(card.get('.latest').text()).toBe('1');
  expect(card.findAll('li')[1].text()).toContain('2 guesses: 1 win, including the latest');
});

test('the calendar opens past days and today, and no future one', async () => {
  const playedOn = (day) => (day === '2026-12-02' ? { progress: 'won', guesses: 3 } : undefined);
  const calendar = mount(MonthCalendar, { props: { month: '2026-12-01', today: '2026-12-03', playedOn } });
  for (const day of calendar.findAll('button')) await day.trigger('click');
  expect(calendar.emitted('open').flat()).toEqual(['2026-12-01', '2026-12-02', '2026-12-03']);
  expect(valuesOf(calendar, 'data-day-state').slice(0, 4)).toEqual(['unplayed', 'won', 'unplayed', 'closed']);
});

test('a switch whose change is refused stays as it was', async () => {
  const field = mount(SwitchField, {
    props: { label: 'Sites', modelValue: false, 'onUpdate:modelValue': () => {} },
  });
  await field.get('input').setValue(true);
  expect(field.emitted('update:modelValue')).toEqual([[true]]);
  expect(field.get('input').element.checked).toBe(false);
});

test('a site’s name stays text', () => {
  const shortcuts = mount(BookmarkItem, {
    props: { site: { url: 'https://example.org/', name: '<img src=x>', initials: 'Im', colour: 'red' } },
    global: { plugins: [createPinia()] },
  });
  expect(shortcuts.find('img').exists()).toBe(false);
  expect(shortcuts.get('.name').text()).toBe('<img src=x>');
});
