import type { JSX } from 'preact';
import { Compare } from './compare';
import { ToolsView } from './tools-view';
import { WorstCaseTool } from './worst-case';

export const ExperimentView = (): JSX.Element => <ToolsView tools={{ compare: Compare, worst: WorstCaseTool }} />;
