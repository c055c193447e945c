import {
  Alignment,
  BlockQuote,
  Bold,
  ClassicEditor,
  Code,
  CodeBlock,
  Essentials,
  FontBackgroundColor,
  FontColor,
  Heading,
  HorizontalLine,
  Image,
  ImageCaption,
  Italic,
  Link,
  List,
  ListProperties,
  Paragraph,
  Strikethrough,
  Subscript,
  Superscript,
  Table,
  TableCaption,
  TodoList,
  Underline,
} from 'ckeditor5';

/** CKEditor 5 with the formats of `intake-editor`. Gives a function that writes a value. */
export async function create(
  element: HTMLElement,
  onEdit: (value: string) => void,
): Promise<(value: string) => void> {
  const editor = await ClassicEditor.create({
    attachTo: element,
    licenseKey: 'GPL',
    plugins: [
      Alignment,
      BlockQuote,
      Bold,
      Code,
      CodeBlock,
      Essentials,
      FontBackgroundColor,
      FontColor,
      Heading,
      HorizontalLine,
      Image,
      ImageCaption,
      Italic,
      Link,
      List,
      ListProperties,
      Paragraph,
      Strikethrough,
      Subscript,
      Superscript,
      Table,
      TableCaption,
      TodoList,
      Underline,
    ],
    toolbar: [
      'heading',
      'bold',
      'italic',
      'underline',
      'bulletedList',
      'numberedList',
      'link',
      'insertTable',
    ],
  });
  let isWriting = false;
  editor.model.document.on('change:data', () => isWriting || onEdit(editor.getData()));
  return (value) => {
    isWriting = true;
    editor.setData(value);
    isWriting = false;
  };
}
