// The manual's charts, drawn by the built library.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../shell.js';

/** @typedef {typeof import('../../wasm/library/index.js')} Library */

const WIDTH = 720;

/**
 * The first block of text on a page, so that a picture cannot part from the example beside it.
 * @param {string} page
 */
const exampleOn = (page) => /```text\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs', page), 'utf8'))?.[1] ?? '';

/**
 * @param {Library} library
 * @param {string} folder
 */
export async function drawFigures({ loadCore, readInstance, ganttFigure, writeSvg }, folder) {
  const core = await loadCore();
  const read = async (/** @type {string | Uint8Array} */ input) => (await readInstance(input)).instance;
  const worked = await read(readFileSync(join(ROOT, 'web', 'examples', 'worked.txt')));
  const tight = core.tightFamily(2, 2, 3);
  const refuted = await read(exampleOn('internals/solver.md'));
  const onDoors = await read(exampleOn('reference/algorithms.md'));
  const program = await read('trucks: Milk (4), Bread, Fish (2)\nSchool (2): Milk, Fish\nCafé (4): Bread\nHotel: Milk');
  /**
   * @param {import('../../wasm/library/index.js').Instance} instance
   * @param {'greedy' | 'pd2' | 'exact'} algorithm
   */
  const chart = (instance, algorithm, heading = '') => ({
    algorithm,
    instance,
    heading,
    schedule: core.solve(instance, { algorithm }).schedule,
  });
  const figures = {
    'paper-greedy': [chart(worked, 'greedy')],
    'paper-pd2': [{ ...chart(worked, 'pd2'), blocks: core.pd2(worked).blocks }],
    'paper-tight': [chart(tight, 'greedy', 'Gr'), chart(tight, 'exact', 'The optimum')],
    solver: [{ ...chart(refuted, 'exact'), lowerBound: core.bounds(refuted).lowerBound }],
    doors: [chart(onDoors, 'exact')],
    program: [chart(program, 'greedy', 'Gr'), chart(program, 'exact', 'Best')],
  };
  for (const [name, charts] of Object.entries(figures))
    writeFileSync(join(folder, `${name}.svg`), writeSvg(ganttFigure(charts, { width: WIDTH })));
}
