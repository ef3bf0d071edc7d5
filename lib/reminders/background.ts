export interface ReminderHooks {
  /** Brings in games finished elsewhere. It never rejects, and gives up after a few seconds. */
  beforeReminder: () => Promise<void>;
}

export function startReminders(hooks: ReminderHooks): void {
  void hooks;
}
