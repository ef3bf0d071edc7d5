import type { Plugin } from 'vite';

const STYLESHEET = /<link rel="stylesheet"[^>]* href="\/([^"]+)">/;

/** Arranges each built page's head so that its first frame comes soon, and has the board in it. */
export function firstFrame(): Plugin {
  return {
    name: 'wordish:first-frame',
    apply: 'build',
    transformIndexHtml: {
      order: 'post',
      handler(html, { bundle = {}, path }) {
        const sheet = bundle[STYLESHEET.exec(html)?.[1] ?? ''];
        if (sheet?.type !== 'asset') throw new Error(`${path} links no stylesheet of this build to inline.`);
        return (
          html
            .replace(STYLESHEET, '')
            // Ahead of the blocking script, the styles are parsed while the browser is still fetching it.
            .replace('<script', () => `<style>${String(sheet.source)}</style>\n<script`)
            // A blank frame before the script has run would only delay the real one.
            .replace('<script type="module"', '$& blocking="render"')
        );
      },
    },
  };
}
