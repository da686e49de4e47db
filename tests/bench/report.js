export const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1];
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const geometricMean = (values) => Math.exp(sum(values.map(Math.log)) / values.length);
export const gapOf = ({ makespan, lowerBound }) => (100 * (makespan - lowerBound)) / makespan;

export const heading = (text) => console.log(`\n## ${text}`);
export const row = (name, ...cells) =>
  console.log([name.padEnd(34), ...cells.map((cell) => String(cell).padStart(17))].join(''));

export async function timed(action) {
  const started = performance.now();
  const value = await action();
  return { value, seconds: (performance.now() - started) / 1000 };
}
