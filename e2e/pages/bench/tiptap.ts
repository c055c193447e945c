import { Editor } from '@tiptap/core';
import { Image } from '@tiptap/extension-image';
import { TaskItem, TaskList } from '@tiptap/extension-list';
import { Subscript } from '@tiptap/extension-subscript';
import { Superscript } from '@tiptap/extension-superscript';
import { TableKit } from '@tiptap/extension-table';
import { TextAlign } from '@tiptap/extension-text-align';
import { TextStyleKit } from '@tiptap/extension-text-style';
import { StarterKit } from '@tiptap/starter-kit';

/** Tiptap with the formats of `intake-editor`. It has no toolbar. Gives a function that writes a value. */
export async function create(
  element: HTMLElement,
  onEdit: (value: string) => void,
): Promise<(value: string) => void> {
  const editor = new Editor({
    element,
    extensions: [
      StarterKit,
      TableKit,
      TaskList,
      TaskItem,
      Subscript,
      Superscript,
      TextStyleKit,
      Image.configure({ allowBase64: true, inline: true }),
      TextAlign.configure({ types: ['heading', 'paragraph'] }),
    ],
    onUpdate: () => onEdit(editor.getHTML()),
  });
  return (value) => editor.commands.setContent(value, { emitUpdate: false });
}
