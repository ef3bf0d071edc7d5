import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually } from '../../e2e/support/background';

/** For profiles and logs. It goes with the desktop. */
export const scratch = mkdtempSync(join(tmpdir(), 'wordish-window-'));

export const xdotool = (...words) => execFileSync('xdotool', words, { encoding: 'utf8', stdio: 'pipe' });

/** The first line that a server prints, which is where to find it. */
export const addressOf = async (server) => String((await once(server.stdout, 'data'))[0]).trim();

/** Starts a display of the tests' own, and gives the function that ends it. */
export async function startDesktop() {
  // X resets when its last client leaves, as xdotool does, and that can cut off openbox as it connects.
  const xvfb = spawn('Xvfb', '-noreset -displayfd 1 -screen 0 1400x900x24 -nolisten tcp'.split(' '));
  process.env.DISPLAY = `:${await addressOf(xvfb)}`;
  delete process.env.WAYLAND_DISPLAY;
  // With no window manager, no window gets focus.
  const openbox = spawn('openbox', { stdio: 'ignore' });
  await eventually(() => spawnSync('xdotool', ['get_num_desktops']).status === 0, 'the window manager');
  return () => {
    for (const server of [openbox, xvfb]) server.kill();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  };
}
