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

/** A paste, a drop or a choice of files, before it is inserted into an editor. */
export interface Paste {
  readonly origin: 'internal' | 'external';
  readonly trigger: 'paste' | 'drop' | 'pick';
  /** Whether `text` or `html` is used. If the chosen one is empty, the other is used. */
  readonly as: PastePolicy;
  /** The clipboard's `text/html` data. It has not been sanitized yet. */
  readonly html: string;
  readonly text: string;
  readonly rtf: string;
  readonly files: readonly File[];
  /** The clipboard's original data in every format, by MIME type. */
  readonly flavours: Readonly<Record<string, string>>;
  /** The app's remembered copy, if that is what is being pasted. */
  readonly copy: CopiedContent | null;
  readonly editor: Quill;
}

/** What a paste will insert. */
export interface PasteContent {
  /** The content as Quill ops. Its last line is joined with the text after the caret. */
  readonly ops: readonly EditorOp[];
  /** Whether the content takes on the formats at the caret, as typed text would. */
  readonly plain?: boolean;
  readonly imagesRestored?: number;
  readonly imagesLost?: number;
  /** Problems to report to the user. */
  readonly problems?: readonly EditorProblem[];
  /** The files that the images came from, by image URL. */
  readonly files?: ReadonlyMap<string, File>;
}

/** The content to insert, or `null` to cancel the paste. Either can be given as a promise. */
export type PasteResult = PasteContent | null | Promise<PasteContent | null>;

/** Runs the remaining steps of the paste. */
export type PasteHandlerFn = (paste: Paste) => PasteResult;

/**
 * A step of a paste. It runs in an injection context. Nothing is inserted until all steps have
 * finished.
 */
export type PasteInterceptorFn = (paste: Paste, next: PasteHandlerFn) => PasteResult;

/** A built-in step of a paste. */
export type Step = (paste: Paste, next: PasteHandlerFn, rules: LimitsAndMessages) => PasteResult;

/**
 * Applies `change` to a step's content, unless the paste was cancelled. The result is a promise
 * only if `result` is one or `change` returns one.
 */
export function mapContent(
  result: PasteResult,
  change: (content: PasteContent) => PasteResult,
): PasteResult {
  if (result && 'then' in result)
    return result.then((content) => (content ? change(content) : null));
  return result ? change(result) : null;
}
