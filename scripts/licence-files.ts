import { readFileSync } from 'node:fs';
import type { ResolvedPublicFile } from 'wxt';

/** Chrome takes a text file for Windows-1252 unless it starts with this, or its server names another encoding. */
export const BYTE_ORDER_MARK = '\uFEFF';

export function withByteOrderMark(file: ResolvedPublicFile): ResolvedPublicFile {
  if (!('absoluteSrc' in file) || !/^licences[\\/]/.test(file.relativeDest)) return file;
  return {
    relativeDest: file.relativeDest,
    contents: BYTE_ORDER_MARK + readFileSync(file.absoluteSrc, 'utf8'),
  };
}
