/** Runs a script's work. A failure ends in one line that names the cause, not in a stack trace. */
export function runCommand(work: () => Promise<void>): void {
  work().catch((error: unknown) => {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  });
}
