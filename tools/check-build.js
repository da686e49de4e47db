// A module can compile and link, and still not load. So every build ends by solving an instance.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** One truck and then its two orders. */
const INSTANCE = { text: 'B1: A1\nB2: A1\n', optimum: 3 };

/**
 * @param {string} folder a build's output
 * @returns {string | undefined} what is wrong with it, if anything
 */
export function faultOfBuild(folder) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(folder, 'cli.js'), 'solve', '-', '--json'], {
    input: INSTANCE.text,
    encoding: 'utf8',
  });
  if (status !== 0) return `The build cannot solve an instance:\n${stderr.slice(-2000)}`;
  const { makespan } = JSON.parse(stdout);
  return makespan === INSTANCE.optimum
    ? undefined
    : `The build gives ${makespan} for an optimum of ${INSTANCE.optimum}.`;
}
