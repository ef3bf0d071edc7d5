export const asText = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

/** The lines of a labels file or an extract, less comments and blank lines. */
export const contentLines = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
