import { median, ms, quantile } from './support';

/** Where the ratio of medians falls in nine of ten resamplings of the rounds. */
function rangeOf(samples, floors) {
  const ratios = Array.from({ length: 2000 }, () => {
    const rounds = samples.map(() => Math.floor(Math.random() * samples.length));
    const middleOf = (all) => median(rounds.map((round) => all[round].time));
    return middleOf(samples) / middleOf(floors);
  });
  return [0.05, 0.95].map((share) => quantile(ratios, share).toFixed(2)).join(' to ');
}

const medianOf = (all, field) => median(all.map((sample) => sample[field]));

// The system counts processor time in steps of 10 ms, which a sum smooths out.
const workIn = (all) => all.reduce((total, { work }) => total + work, 0);

/** Prints each session's openings against the first's. */
export function report(title, names, samples) {
  const [floors] = samples;
  const timeText = (time) => `${ms(time).padStart(9)}  ratio ${(time / medianOf(floors, 'time')).toFixed(2)}`;
  console.log(`${title}, median of ${floors.length}`);
  samples.forEach((all, index) => {
    const count = (field) => all.filter((sample) => sample[field] > 0).length;
    const parts = [
      `  ${names[index].padEnd(20)}complete ${timeText(medianOf(all, 'time'))} (${rangeOf(all, floors)})`,
      index > 0 && `key answered ${timeText(medianOf(all, 'answered'))} in ${count('answered')}`,
      workIn(floors) > 0 && `processor ${(workIn(all) / workIn(floors)).toFixed(2)}`,
      `in several steps: ${count('later')}, with a layout shift: ${count('shift')}, with a task over 50 ms: ${count('longest')}`,
    ];
    console.log(parts.filter(Boolean).join('  '));
  });
}
