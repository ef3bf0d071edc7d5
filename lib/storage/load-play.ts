/** The code that changes games. Like the word lists, it loads after the board, and a move waits for it. */
export const loadPlay = (): Promise<typeof import('./play')> => import('./play');
