/** A page's side of rotation and reminders. Each page calls it once its board is drawn. */
export function joinReminders(): void {}
