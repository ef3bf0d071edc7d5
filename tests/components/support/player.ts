import { expect } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { moveClock } from './browser';
import { closePage, loadPage, settle } from './lifetime';

const SYMBOLS = { correct: 'G', present: 'Y', absent: '-', typed: '.', empty: '' };
const FIGURES = ['played', 'win-rate', 'current-streak', 'max-streak'];

const all = (selector) => [...document.querySelectorAll(selector)];
const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();

function rowsIn(part, attribute, show = (value) => value) {
  const rows = Map.groupBy(part.querySelectorAll('[data-board] [data-tile]'), (tile) => tile.parentElement);
  return [...rows.values()]
    .map((row) => row.map(({ dataset }) => show(dataset[attribute])).join(''))
    .filter(Boolean);
}

async function found(find, message) {
  await expect.poll(find, { message }).toBeTruthy();
  return find();
}

/** Clicks Show board now if the page is at rest, and again whenever it goes to rest. */
function keepBoardShown() {
  const root = document.querySelector('#app');
  const show = () => root.querySelector('[data-action=show-board]')?.click();
  new MutationObserver(show).observe(root, { childList: true, subtree: true });
  show();
  return settle();
}

/** Plays the page through the page contract. Each action ends when the page has settled; reading is immediate. */
export class Player {
  #page;

  constructor(
    readonly prepare,
    readonly showBoard = true,
  ) {}

  /** Closes the page and opens it, or another, with nothing in memory. */
  async reopen(page = this.#page) {
    await closePage();
    await loadPage((this.#page = page), this.prepare);
    if (this.showBoard) await keepBoardShown();
    return this;
  }

  close = closePage;
  settle = settle;

  /** Tells no page, as sleep does. */
  setNow = (now) => moveClock(now).then(settle);

  /** Also tells the page, as when its tab is looked at again. */
  async wakeAt(now) {
    await this.setNow(now);
    document.dispatchEvent(new Event('visibilitychange'));
    await settle();
  }

  /** Presses keys all in one task, faster than any storage. Each is a name, or the fields of its event. */
  press(...keys) {
    for (const key of keys) {
      const fields = { bubbles: true, cancelable: true, ...(typeof key === 'string' ? { key } : key) };
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', fields));
    }
    return settle();
  }

  type = (letters) => this.press(...letters);
  enter = (word) => this.press(...word, 'Enter');

  /** Enters each word and waits until a board, or one of several, shows its marks. */
  async guess(...words) {
    for (const word of words) {
      await this.enter(word);
      await found(
        () => !this.has('[data-state=typed]') && rowsIn(document, 'tile').includes(word),
        `the marks of ${word}`,
      );
      await settle();
    }
  }

  /** Waits for an element. */
  find = (selector) => found(() => document.querySelector(selector), selector);

  async click(selector) {
    (await this.find(selector)).click();
    await settle();
  }

  act = (action) => this.click(`[data-action="${action}"]`);

  /** Clicks the control that has these words. An open view shuts out the rest of the page. */
  async clickText(words) {
    const controls = () => [
      ...(all('dialog[open]')[0] ?? document).querySelectorAll('button, label, summary'),
    ];
    (await found(() => controls().find((one) => textOf(one).includes(words)), words)).click();
    await settle();
  }

  /** Sets a field, a text area or a list. */
  async fill(selector, value) {
    const field = Object.assign(await this.find(selector), { value });
    for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
    await settle();
  }

  /** Fills a field and sends its form, as Enter would. */
  async submit(selector, value) {
    await this.fill(selector, value);
    (await this.find(selector)).form.requestSubmit();
    await settle();
  }

  /** Opens a view from the header or the result card, and goes on through any further actions. */
  async open(...actions) {
    for (const action of actions) await this.act(action);
    await this.find('dialog[open]');
  }

  /** Opens a mode from Games. */
  async playMode(name) {
    await this.open('more');
    await this.act(name);
    await found(() => !this.has('dialog') && this.has('[data-board]'), `the board of ${name}`);
  }

  async closeView() {
    await this.press('Escape');
    await found(() => !this.has('dialog'), 'the view to close');
  }

  all = all;
  has = (selector) => all(selector).length > 0;
  text = (selector = 'body') => all(selector).map(textOf).join(' ').replace(/ +/g, ' ').trim();
  status = () => this.text('[role=status]');
  answer = () => all('[data-answer]')[0]?.dataset.answer;
  keyState = (key) => document.querySelector(`[data-key="${key}"]`).dataset.state;

  /** The rows of the first board that hold letters. */
  rows = () => rowsIn(all('[data-board]')[0], 'tile');

  /** The same rows as G, Y, - and, for a letter not yet marked, a dot. */
  marks = () => rowsIn(all('[data-board]')[0], 'state', (state) => SYMBOLS[state]);

  /** Played, win %, current streak and max streak, from the Statistics view. */
  async figures() {
    await this.open('stats');
    await this.find('dialog [data-stat]');
    const figures = FIGURES.map((name) => parseInt(this.text(`dialog [data-stat="${name}"]`)));
    await this.closeView();
    return figures;
  }

  stored = (keys = null, area = 'local') => fakeBrowser.storage[area].get(keys);

  /** Writes as another page would. */
  store = (values, area = 'local') => fakeBrowser.storage[area].set(values).then(settle);
  remove = (keys, area = 'local') => fakeBrowser.storage[area].remove(keys).then(settle);

  /** Has the background exchange with browser sync now. */
  async sync() {
    await fakeBrowser.runtime.sendMessage({ sync: 'browser', reason: 'request' });
    await settle();
  }

  clipboard = () => navigator.clipboard.readText();

  /** What the background shows. */
  toolbar = async () => ({
    badge: await fakeBrowser.action.getBadgeText({}),
    title: await fakeBrowser.action.getTitle({}),
    notifications: Object.values(fakeBrowser.notifications.getAllCreateOptions()),
  });
}
