import { isAndroid, isWeb } from '../../../browser/edition';
import { onOffFormat, type BackendConfig, type OnOff } from '../../status/state';

export const downloadsConfig: BackendConfig<OnOff> = {
  setupItem: { key: 'sync:downloads', format: onOffFormat },
  setupFrom: (stored) => (stored?.isOn ? stored : undefined),
};

/** Neither a web page nor an extension in Firefox for Android may save a file by itself. */
export function canBackUp(): boolean {
  return !isWeb && !isAndroid();
}
