export function startSync(): void {}

export async function syncBeforeReminder(): Promise<void> {}
