import type { JSX } from 'preact';
import { ToolsView } from '../experiment/tools-view';
import { MarkTool } from './mark-tool';
import { SheetTool } from './sheet-tool';

export const HomeworkView = (): JSX.Element => <ToolsView tools={{ exercises: SheetTool, mark: MarkTool }} />;
