// The lesson. Each scene has a title, a caption for each beat, and notes that only the article shows.
// A slide's title and caption hold at most 50 words together. Text between dollar signs is set as mathematics.
import { beyond } from './beyond';
import { blocks } from './blocks';
import { bound } from './bound';
import { frame } from './frame';
import { greedy } from './greedy';
import { pd2 } from './pd2';
import { problem } from './problem';

export const lesson = { frame, scenes: { ...problem, ...bound, ...greedy, ...pd2, ...blocks, ...beyond } };
