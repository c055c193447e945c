import type { EditorOp } from 'ngx-intake/private/document';
import type { LimitsAndMessages } from '../../reporting/limits';
import type { EditorProblem } from '../../reporting/problem';
import { attributeOf, imageTags, tagsOf } from '../../sources/tags';
import { embedImage, imageTypeOf } from '../../uploads/embedding';
import type { Paste, PasteContent, Step } from './interceptor';

/**
 * Inserts image files when they are the whole paste, and reports files that are not supported
 * images or cannot be decoded.
 */
export const insertImageFiles: Step = (paste, next, rules) =>
  paste.files.length && areFilesTheContent(paste) ? readFiles(paste.files, rules) : next(paste);

/**
 * Whether the files are what the user meant to paste. Office adds a screenshot to whatever is
 * copied, while file managers add the files' names as text.
 */
function areFilesTheContent({ files, text, html, rtf, as }: Paste): boolean {
  const images = imageTags(html);
  const names = [...files.map(({ name }) => name), ...images.map((tag) => attributeOf(tag, 'src'))];
  const isName = (line: string): boolean =>
    !line ||
    line.startsWith('file://') ||
    names.includes(line) ||
    (/^(\/|\w:\\)/.test(line) && names.includes(line.split(/[\\/]/).at(-1)));
  if (!text.split(/[\r\n]/).every((line) => isName(line.trim()))) return false;
  // Prefer the HTML, which has each image separately, or the RTF, which has it at full size.
  if (as === 'formatted' && (images.length > 1 || (images.length > 0 && !!rtf))) return false;
  // A screenshot of empty spreadsheet cells is not what the user meant to paste.
  return !showsText(html) && (images.length > 0 || !/<t[dh][\s>]/i.test(html));
}

function showsText(html: string): boolean {
  let from = 0;
  const isText = (to: number): boolean =>
    /\S/.test(html.slice(from, to).replaceAll('&nbsp;', '').replaceAll('\0', ''));
  for (const { start, end } of tagsOf(html)) {
    if (isText(start)) return true;
    from = end;
  }
  return isText(html.length);
}

async function readFiles(given: readonly File[], rules: LimitsAndMessages): Promise<PasteContent> {
  const ops: EditorOp[] = [];
  const files = new Map<string, File>();
  const problems: EditorProblem[] = [];
  for (const file of given) {
    const image = await embedImage(file, rules);
    if (image) {
      ops.push({ insert: { image } });
      files.set(image, file);
    } else {
      const { imageUnreadable, fileRefused } = rules.messages;
      const refusal = (await imageTypeOf(file)) ? imageUnreadable : fileRefused;
      problems.push({ reason: 'file', message: refusal(file.name) });
    }
  }
  return { ops, files, problems };
}
