export interface Opening {
  program: string;
  extensionDir: string;
  profile: string;
  args: string[];
}

export interface Opened {
  closed: Promise<unknown>;
  /** Asks it to quit, which keeps its last writes. */
  close: () => Promise<void>;
  /** Something that the player should know. */
  note?: string;
}
