import type Quill from 'quill';
import type { Settings } from '../../clipboard/settings';
import { allowsFormat } from '../../quill/schema/quill-schema';
import { builtInTools, type BuiltInTool } from './built-in-tools';
import type { EditorToolbar, ToolName } from './tool';

/** The built-in tools by name, with the labels of the app or its language. */
export function labelledTools({ toolLabels }: Settings): Record<ToolName, BuiltInTool> {
  const entries = Object.entries(builtInTools()).map(([name, tool]) => [
    name,
    { ...tool, label: toolLabels[name] ?? tool.label },
  ]);
  return Object.fromEntries(entries);
}

/** The groups of buttons that a toolbar shows. Tools whose format the editor does not allow are left out. */
export function resolveTools(
  toolbar: EditorToolbar,
  builtIn: Record<ToolName, BuiltInTool>,
  quill: Quill,
): BuiltInTool[][] {
  const toolOf = (tool: EditorToolbar[number][number]): BuiltInTool => {
    if (typeof tool !== 'string') return tool;
    if (Object.hasOwn(builtIn, tool)) return builtIn[tool];
    throw new Error(
      `intake-editor: there is no tool "${tool}". Use one of: ${Object.keys(builtIn).join(', ')}.`,
    );
  };
  return toolbar
    .map((group) =>
      group.map(toolOf).filter(({ format }) => !format || allowsFormat(quill, format)),
    )
    .filter((group) => group.length);
}
