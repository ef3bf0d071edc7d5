import { update } from '../../../storage/transaction';
import { onOffFormat, type BackendConfig, type OnOff } from '../../status/state';

export const browserConfig: BackendConfig<OnOff> = {
  setupItem: { key: 'sync:browser', format: onOffFormat },
  setupFrom: (stored = { isOn: true }) => (stored.isOn ? stored : undefined),
};

export function switchBrowserSync(isOn: boolean): Promise<OnOff> {
  return update(browserConfig.setupItem, (stored) => ({ ...stored, isOn }));
}
