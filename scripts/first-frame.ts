import type { Plugin } from 'vite';
import { inAscii } from './ascii';

const STYLESHEET = /<link rel="stylesheet"[^>]* href="\/([^"]+)">/;
const MODULE = /<script type="module"[^>]* src="([^"]+)"><\/script>/;
const PAGES_ENTRY = '/entrypoints/pages/main.ts';
// Chrome then caches all of the script's functions compiled, where a new process would compile each as it is called.
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

/** Arranges each built page so that its first paint is in the player's theme, and waits for one small script alone. */
export function firstFrame(browser: string): Plugin {
  // With `async`, the page is parsed and styled while the script is on the way. Firefox cannot hold the paint for that.
  const holdPaint = browser === 'firefox' ? '' : ' async blocking="render"';
  return {
    name: 'wordish:first-frame',
    transformIndexHtml: {
      order: 'post',
      handler(html, { bundle = {}, path }) {
        const sheet = bundle[STYLESHEET.exec(html)?.[1] ?? ''];
        if (sheet?.type !== 'asset') throw new Error(`${path} links no stylesheet of this build to inline.`);
        return html
          .replace(STYLESHEET, '')
          .replace(
            MODULE,
            (_, src: string) =>
              `<link rel="opening-script" href="${src}"><script src="/first-frame.js"${holdPaint}></script><style>${String(sheet.source)}</style>`,
          );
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
