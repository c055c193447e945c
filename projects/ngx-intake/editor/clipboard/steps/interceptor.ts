import type { EditorOp } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { LimitsAndMessages } from '../../reporting/limits';
import type { EditorProblem } from '../../reporting/problem';

/** Whether a paste keeps its formatting. */
export type PastePolicy = 'text' | 'formatted';

/** A copy or a cut from one of the app's editors. */
export interface CopiedContent {
  readonly html: string;
  readonly text: string;
  /** The address of each image, in order. */
  readonly images: readonly string[];
  /** The content in Quill's form. */
  readonly ops: readonly EditorOp[];
}

/** A paste, a drop or a pick of files, on its way into an editor. */
export interface Paste {
  readonly origin: 'internal' | 'external';
  readonly trigger: 'paste' | 'drop' | 'pick';
  /** Whether `text` or `html` is used. If that one is empty, the other is. */
  readonly as: PastePolicy;
  /** The `text/html` flavour. It has not been cleaned yet. */
  readonly html: string;
  readonly text: string;
  readonly rtf: string;
  readonly files: readonly File[];
  /** Every flavour as it came, by MIME type. */
  readonly flavours: Readonly<Record<string, string>>;
  /** The remembered copy that this is a paste of. */
  readonly copy: CopiedContent | null;
  readonly editor: Quill;
}

/** What a paste will insert. */
export interface PasteContent {
  /** A document in Quill's form. Its last line runs on into the text after the caret. */
  readonly ops: readonly EditorOp[];
  /** It takes the formats of the place where it lands, as typed text would. */
  readonly plain?: boolean;
  readonly imagesRestored?: number;
  readonly imagesLost?: number;
  /** What to tell the person besides. */
  readonly problems?: readonly EditorProblem[];
  /** The files that images came from, by the images' addresses. */
  readonly files?: ReadonlyMap<string, File>;
}

/** Content, or `null` for a cancelled paste; at once or later. */
export type PasteResult = PasteContent | null | Promise<PasteContent | null>;

/** The rest of the chain. */
export type PasteHandlerFn = (paste: Paste) => PasteResult;

/** A step of a paste. It runs in an injection context. Nothing is inserted until all are done. */
export type PasteInterceptorFn = (paste: Paste, next: PasteHandlerFn) => PasteResult;

/** A built-in step. */
export type Step = (paste: Paste, next: PasteHandlerFn, rules: LimitsAndMessages) => PasteResult;

/** Works on a step's content. The paste stays synchronous if both sides are. */
export function mapContent(
  result: PasteResult,
  change: (content: PasteContent) => PasteResult,
): PasteResult {
  if (result && 'then' in result)
    return result.then((content) => (content ? change(content) : null));
  return result ? change(result) : null;
}
