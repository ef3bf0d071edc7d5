import { expect, it, vi } from 'vitest';
import { arrangeLinks, onSitesChange } from '@/lib/browser/sites';
import { initialsOf } from '@/lib/browser/initials';
import { withApis } from './reminders/harness';

it.each([
  ['Gmail', 'Gm'],
  ['GitHub', 'Gi'],
  ['example.org', 'Ex'],
  ['<b>News', 'B'],
  ['🇸🇪 Nyheter', '🇸🇪'],
  ['🇸🇪🇳🇴', '🇸🇪'],
  ['👩🏽‍💻 Work', '👩🏽‍💻'],
  ['1️⃣ First', '1️⃣'],
  ['E\u0301cole', 'E\u0301c'],
  ['Почта', 'По'],
  ['X', 'X'],
  ['', ''],
])('“%s” has the initials “%s”', (name, initials) => expect(initialsOf(name)).toBe(initials));

it('every link is shown or under More, once, and a full bar leaves places for the most visited sites', () => {
  const links = (kind, length) => Array.from({ length }, (_, index) => ({ url: `${kind}${index}` }));
  for (let onBar = 0; onBar <= 30; onBar++) {
    for (let visited = 0; visited <= 8; visited++) {
      const [bookmarks, topSites] = [links('bar', onBar), links('top', visited)];
      const { shown, more } = arrangeLinks({
        bookmarks,
        topSites: [...topSites, ...links('bar', Math.min(onBar, 1))],
      });
      expect(new Set([...shown, ...more])).toEqual(new Set([...bookmarks, ...topSites]));
      expect(shown.length + more.length).toBe(onBar + visited);
      expect(shown.length + Math.sign(more.length)).toBe(Math.min(12, onBar + visited));
      expect(shown).toEqual(expect.arrayContaining(topSites.slice(0, 4)));
    }
  }
});

// No extension can sort a folder, so no real browser can be made to send this event.
it('hears of a sorted folder', () => {
  const event = () => ({ hasListener: () => false, addListener: vi.fn() });
  const bookmarks = { onChildrenReordered: event() };
  withApis({ bookmarks, permissions: { onAdded: event(), onRemoved: event() } });
  const listener = () => {};
  onSitesChange(listener);
  expect(bookmarks.onChildrenReordered.addListener).toHaveBeenCalledWith(listener);
});
