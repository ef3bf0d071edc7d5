import type { Milestone } from '../stats/milestones';
import { text } from './catalogue';

export function milestoneText(milestone: Milestone): string {
  const { counted, feats } = text.milestones;
  return 'count' in milestone ? counted[milestone.kind](milestone) : feats[milestone.kind];
}
