import { update } from '../../storage/transaction';
import { switchFormat, type CarrierSwitch, type Switch } from '../state';

export const browserSwitch: CarrierSwitch<Switch> = {
  setupSlot: { key: 'sync:browser', format: switchFormat },
  setupFrom: (stored = { isOn: true }) => (stored.isOn ? stored : undefined),
};

export function switchBrowserSync(isOn: boolean): Promise<Switch> {
  return update(browserSwitch.setupSlot, (stored) => ({ ...stored, isOn }));
}
