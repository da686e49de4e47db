import type * as en from '../../en/lesson';
import { beyond } from './beyond';
import { blocks } from './blocks';
import { bound } from './bound';
import { frame } from './frame';
import { greedy } from './greedy';
import { pd2 } from './pd2';
import { problem } from './problem';

export const lesson: typeof en.lesson = {
  frame,
  scenes: { ...problem, ...bound, ...greedy, ...pd2, ...blocks, ...beyond },
};
