export type StorageProblem =
  { kind: 'damaged' | 'newer'; key: string } | { kind: 'read-failed' | 'write-failed'; cause: string };

const listeners = new Set<(problem: StorageProblem) => void>();

export function onProblem(listener: (problem: StorageProblem) => void): void {
  listeners.add(listener);
}

export function reportProblem(problem: StorageProblem): void {
  for (const listener of listeners) listener(problem);
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
