import { isAndroid } from '../../../browser/edition';
import { onOffFormat, type BackendConfig, type OnOff } from '../../status/state';

export const downloadsConfig: BackendConfig<OnOff> = {
  setupItem: { key: 'sync:downloads', format: onOffFormat },
  setupFrom: (stored) => (stored?.isOn ? stored : undefined),
};

/** Firefox for Android lets no extension save a file by itself. */
export function canBackUp(): boolean {
  return !isAndroid();
}
