import type { Page } from 'puppeteer-core';
import { reload } from './navigation';

const SYMBOLS = { correct: 'G', present: 'Y', absent: '-', typed: '.', empty: '' };

/** Clicks Show board whenever the page goes to rest. It is text, because tsx would wrap `show` in a helper that pages lack. */
const KEEP_BOARD_SHOWN = `{
  const show = () => document.querySelector('[data-action=show-board]')?.click();
  new MutationObserver(show).observe(document, { childList: true, subtree: true });
  show();
}`;

/** Plays one page through the page contract. Unless `showBoard` is false, it does not let the page rest. */
export class Player {
  constructor(
    readonly page: Page,
    readonly showBoard = true,
  ) {}

  /** Polls on a timer, since a hidden tab draws no frames. */
  async until(condition, ...values) {
    const result = await this.page.waitForFunction(condition, { polling: 20 }, ...values);
    // A handle would keep its element alive, and look like a leak.
    await result.dispose();
  }

  async ready() {
    await this.until(
      () =>
        document.querySelector('[data-rest]') ??
        (document.querySelector('[data-board]') && document.querySelector('[data-key]')),
    );
    if (!this.showBoard) return this;
    await this.page.evaluate(KEEP_BOARD_SHOWN);
    await this.until(() => document.querySelector('[data-board]') && document.querySelector('[data-key]'));
    return this;
  }

  async reload() {
    await reload(this.page);
    return this.ready();
  }

  type = (letters) => this.page.keyboard.type(letters);
  press = (key) => this.page.keyboard.press(key);

  async enter(word) {
    await this.type(word);
    await this.press('Enter');
  }

  /** Enters each word and waits until its row is revealed. */
  async guess(...words) {
    for (const word of words) {
      const revealed = (await this.marks()).filter((row) => !row.includes('.')).join('').length;
      await this.enter(word);
      await this.until(
        (count) =>
          document.querySelectorAll('[data-tile]:not([data-state=empty], [data-state=typed])').length >=
          count,
        revealed + word.length,
      );
    }
  }

  async click(selector) {
    await (await this.page.waitForSelector(selector, { visible: true })).dispose();
    await this.page.click(selector);
  }

  act = (action) => this.click(`[data-action="${action}"]`);
  clickText = (text) => this.click(`::-p-text(${text})`);

  /** Opens a view from the header, or from the result card. */
  async open(action) {
    await this.act(action);
    await this.page.waitForSelector('dialog[open]');
  }

  async openSettings(section) {
    await this.open('settings');
    await this.click(`[data-section=${section}]`);
  }

  async closeView() {
    await this.press('Escape');
    await this.page.waitForSelector('dialog', { hidden: true });
  }

  async #board(attribute) {
    const tiles = await this.page.$$eval(
      '[data-board] [data-tile]',
      (all, name) => all.map((tile) => tile.dataset[name]),
      attribute,
    );
    const length = tiles.length / 6;
    return Array.from({ length: 6 }, (_, row) => tiles.slice(row * length, (row + 1) * length));
  }

  /** The rows that hold letters. */
  rows = async () => (await this.#board('tile')).map((row) => row.join('')).filter(Boolean);

  /** The same rows as G, Y, - and, for a letter not yet marked, a dot. */
  marks = async () =>
    (await this.#board('state')).map((row) => row.map((state) => SYMBOLS[state]).join('')).filter(Boolean);

  keyState = (key) => this.page.$eval(`[data-key="${key}"]`, (element) => element.dataset.state);

  text = (selector = 'body') =>
    this.page.$$eval(selector, (all) =>
      all
        .map((element) => element.textContent)
        .join(' ')
        .replace(/\s+/g, ' ')
        .trim(),
    );

  status = () => this.text('[role=status]');
  has = (selector) => this.page.evaluate((wanted) => document.querySelector(wanted) !== null, selector);
  answer = () => this.page.evaluate(() => document.querySelector('[data-answer]')?.dataset.answer);

  /** Played, win %, current streak and max streak, from the Statistics view. */
  async figures() {
    await this.open('stats');
    const names = ['played', 'win-rate', 'current-streak', 'max-streak'];
    const figures = await Promise.all(names.map((name) => this.text(`dialog [data-stat="${name}"]`)));
    await this.closeView();
    return figures.map(Number);
  }

  stored = (keys = null, area = 'local') =>
    this.page.evaluate((wanted, name) => chrome.storage[name].get(wanted), keys, area);

  store = (values, area = 'local') =>
    this.page.evaluate(
      (json, name) => chrome.storage[name].set(JSON.parse(json)),
      JSON.stringify(values),
      area,
    );
}
