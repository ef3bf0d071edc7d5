import type { Plugin } from 'vite';
import { inAscii } from './ascii';

const STYLESHEET = /<link rel="stylesheet"[^>]* href="\/([^"]+)">/;
const MODULE = /<script type="module"[^>]* src="([^"]+)"><\/script>/;
const PAGES_ENTRY = '/entrypoints/pages/main.ts';
// With this hint Chrome caches the whole script compiled. Otherwise a new process compiles each function at its first call.
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

/**
 * Chrome sizes a popup by laying it out at a tiny size first, several times as it opens. The rules for small windows would
 * apply and cease to apply each time, which restyles the whole page, so they get a lower limit.
 */
const ignoringTinyWindows = (css: string): string =>
  css.replace(/\((height<\d+px|width<350px)\)/g, '(100px<=$1)');

/**
 * Rewrites each built page: its stylesheet is inlined, and `first-frame.js` runs before the first paint. The popup and the
 * options page load the app directly. The new tab only names it, and `first-frame.js` loads it after the cached frame.
 */
export function firstFrame(browser: string): Plugin {
  // With `async`, the page is parsed and styled while the script is fetched. Firefox cannot block rendering for such a script.
  const blockRendering = browser === 'firefox' ? '' : ' async blocking="render"';
  return {
    name: 'wordish:first-frame',
    transformIndexHtml: {
      order: 'post',
      handler(html, { bundle = {}, path }) {
        const sheet = bundle[STYLESHEET.exec(html)?.[1] ?? ''];
        if (sheet?.type !== 'asset') throw new Error(`${path} links no stylesheet of this build to inline.`);
        const style = `<style>${ignoringTinyWindows(String(sheet.source))}</style>`;
        const head = (appScript: string, src: string): string =>
          html.includes('data-page="newtab"')
            ? `<link rel="opening-script" href="${src}"><script src="/first-frame.js"${blockRendering}></script>${style}`
            : `<script src="/first-frame.js"></script>${appScript}${style}`;
        return html.replace(STYLESHEET, '').replace(MODULE, head);
      },
    },
    generateBundle: {
      // The hint counts only on the first line, where Vite would put its own code.
      order: 'post',
      handler(_, bundle) {
        for (const file of Object.values(bundle)) {
          if (file.type !== 'chunk') continue;
          const opensPages = file.moduleIds.some((id) => id.endsWith(PAGES_ENTRY));
          file.code = (opensPages ? COMPILE_HINT : '') + inAscii(file.code);
        }
      },
    },
  };
}
