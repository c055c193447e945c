import { PendingTasks, runInInjectionContext, type Injector } from '@angular/core';
import type Quill from 'quill';
import type { Range } from 'quill';
import { applyAsUndoStep } from '../quill/commands/run-command';
import { compositionEnd, isComposing } from '../quill/internals';
import { schemaOf } from '../quill/schema/quill-schema';
import { placeCaret } from '../quill/selection/ranges';
import type { TrackedRange, TrackedRanges } from '../quill/selection/tracked-ranges';
import { LimitError } from '../reporting/limits';
import { lossProblems, type EditorProblem } from '../reporting/problem';
import { withoutBom } from '../value/text-to-ops';
import type { Copy, DragSource } from './copy-store';
import { originOf, shapeOf } from './origin';
import type { ClipboardOutcome, PasteReport } from './outcome';
import { planPaste } from './paste-changes';
import { overwriteCells } from './pasted-cells';
import type { Settings } from './settings';
import { keepAllowedContent } from './steps/allowed-content';
import { keepBlobImages } from './steps/blob-images';
import { dropBrokenImages } from './steps/broken-images';
import { restoreCopiedImages } from './steps/copied-images';
import { enforceLimits } from './steps/enforce-limits';
import { insertImageFiles } from './steps/image-files';
import type {
  Paste,
  PasteContent,
  PasteInterceptorFn,
  PastePolicy,
  PasteResult,
  Step,
} from './steps/interceptor';
import { linkAddresses } from './steps/link-addresses';
import { restoreOfficeImages } from './steps/office-images';
import { readContent } from './steps/read-content';
import { keepMeaningOfText } from './steps/text-meaning';
import type { Transfer } from './transfer';
import { unmarkedText } from './unmarked-text';
import { countWithheldImages } from './withheld-images';

/** What a paste needs from the `IntakeClipboard` directive. */
export interface PasteHost {
  readonly quill: Quill;
  readonly trackedRanges: TrackedRanges;
  readonly settings: Settings;
  readonly injector: Injector;
  policy(): PastePolicy;
  interceptors(): readonly PasteInterceptorFn[];
  isDestroyed(): boolean;
  /** Called when a paste starts, before anything is known about it. */
  onStart(): void;
  /** Called just before the content is inserted. */
  onContent(content: PasteContent): void;
  onPasted(report: PasteReport): void;
  /** `isInserted` is true if the problems are those of content that has just been inserted. */
  onProblems(problems: readonly EditorProblem[], isInserted?: boolean): void;
}

/** The input to `performPaste`: the data to paste, where it goes and what triggered it. */
export interface PasteRequest {
  readonly transfer: Transfer | Promise<Transfer>;
  readonly range: Range;
  readonly trigger: Paste['trigger'];
  /** The app's last copy, or the dragged selection, which the pasted data may have come from. */
  readonly known: Copy | null;
  readonly textOnly?: boolean;
  /** The source of dragged content that is being moved, and so must be deleted there. */
  readonly moved?: DragSource;
  /** Set for a drop beside the block that `range` is in, where there is no line yet. */
  readonly gap?: 'before' | 'after';
}

/**
 * Runs a paste through its steps and inserts the result into the document. The content is inserted
 * synchronously if the data is already available and every step is synchronous.
 */
export async function performPaste(
  request: PasteRequest,
  host: PasteHost,
): Promise<ClipboardOutcome> {
  const { quill, trackedRanges, settings } = host;
  const { messages } = settings;
  host.onStart();
  const tracked = trackedRanges.track(request.range);
  const fail = (problem: EditorProblem): ClipboardOutcome => {
    host.onProblems([problem]);
    return { ok: false, ...problem };
  };
  // The pending task makes `whenStable`, and therefore tests, wait for the paste.
  const settle = host.injector.get(PendingTasks).add();
  let transfer: Transfer | undefined;
  try {
    transfer = 'then' in request.transfer ? await request.transfer : request.transfer;
    const paste = describe(transfer, request, host);
    const result = countWithheldImages(runChain(paste, tracked.range, host), paste, request);
    const content = result && 'then' in result ? await result : result;
    if (!content || host.isDestroyed()) return { ok: false, reason: 'cancelled' };
    if (isComposing(quill)) await compositionEnd(quill);
    quill.update();
    if (tracked.isInvalid || !quill.isEnabled())
      return fail({ reason: 'interrupted', message: messages.pasteInterrupted });
    return insertContent(content, paste, tracked, request, host);
  } catch (cause) {
    if (!transfer) return fail({ reason: 'denied', message: messages.clipboardDenied, cause });
    if (cause instanceof LimitError) return fail({ reason: 'limit', message: cause.message });
    return fail({ reason: 'failed', message: messages.pasteFailed, cause });
  } finally {
    trackedRanges.release(tracked);
    request.moved?.release();
    settle();
  }
}

function describe(
  transfer: Transfer,
  { trigger, known, textOnly, range }: PasteRequest,
  host: PasteHost,
): Paste {
  const { flavours, files } = transfer;
  const source = originOf(transfer, known, host.settings, schemaOf(host.quill));
  const links = flavours['text/uri-list']
    ?.split(/\r?\n/)
    .filter((line) => line && !line.startsWith('#'));
  // A code block holds only text, and `text/plain` keeps indentation that the HTML may have lost.
  const isForCode =
    !!flavours['text/plain'] && !range.length && !!host.quill.getFormat(range)['code-block'];
  const externalPolicy = isForCode ? 'text' : host.policy();
  const policy = source.origin === 'internal' ? 'formatted' : externalPolicy;
  return {
    ...source,
    trigger,
    as: textOnly ? 'text' : policy,
    text:
      withoutBom(flavours['text/plain'] ?? '') || (source.html ? '' : (links?.join('\n') ?? '')),
    rtf: flavours['text/rtf'] ?? flavours['application/rtf'] ?? '',
    files,
    flavours,
    editor: host.quill,
  };
}

/**
 * Runs the steps like HTTP interceptors: each one passes the paste on to the next, `readContent`
 * turns the paste into content, and the content returns through the steps in reverse order.
 */
function runChain(paste: Paste, range: Range, host: PasteHost): PasteResult {
  const { settings, injector } = host;
  const appSteps = [...settings.interceptors, ...host.interceptors()].map(
    (intercept): Step =>
      (current, next) =>
        runInInjectionContext(injector, () => intercept(current, next)),
  );
  const steps: Step[] = [
    enforceLimits,
    keepAllowedContent,
    ...(settings.autoLink ? [linkAddresses] : []),
    restoreCopiedImages,
    keepMeaningOfText(range),
    ...appSteps,
    insertImageFiles,
    restoreOfficeImages,
    keepBlobImages,
    dropBrokenImages,
    readContent,
  ];
  const run = (index: number, current: Paste): PasteResult =>
    steps[index](current, (next) => run(index + 1, next), settings);
  return run(0, paste);
}

function insertContent(
  content: PasteContent,
  paste: Paste,
  tracked: TrackedRange,
  { moved, known, gap }: PasteRequest,
  host: PasteHost,
): ClipboardOutcome {
  const { quill, trackedRanges, settings } = host;
  const { range } = tracked;
  // If any of the dragged content was lost, the original is not deleted.
  const source = content.problems?.length || content.imagesLost ? undefined : moved;
  const isOwn = source?.editor === quill;
  const placed = content.ops.length
    ? planPaste(quill, range, content, {
        shape: shapeOf(paste, known),
        drop:
          paste.trigger === 'drop'
            ? { gap, source: isOwn ? source.range() : undefined }
            : undefined,
        forItem: () => unmarkedText(content, paste, known),
        forCell:
          paste.origin === 'external' && paste.trigger === 'paste'
            ? (lines, at) => overwriteCells(lines, content, paste, at)
            : undefined,
        linksWords: settings.autoLink,
      })
    : undefined;
  const imagesLost = (content.imagesLost ?? 0) + (placed?.imagesLost ?? 0);
  const isFlattened =
    placed?.isFlattened &&
    !content.problems?.some(({ message }) => message === settings.messages.contentFlattened);
  const problems = [
    ...(content.problems ?? []),
    ...lossProblems({ imagesLost, isFlattened }, settings.messages),
  ];

  const inserts = placed?.caret !== undefined;
  if (inserts) {
    const selection = quill.getSelection();
    const hasWaited =
      quill.hasFocus() && selection?.index === range.index && selection.length === range.length;
    host.onContent(content);
    trackedRanges.applyAt(tracked, () => applyAsUndoStep(quill, placed.change));
    if (!isOwn && !problems.length) source?.remove();
    if (hasWaited) placeCaret(quill, placed.caret);
  }

  const { origin, trigger } = paste;
  const as = content.plain ? 'text' : 'formatted';
  if (inserts || imagesLost)
    host.onPasted({ origin, trigger, as, imagesRestored: content.imagesRestored ?? 0, imagesLost });
  if (problems.length) host.onProblems(problems, inserts);
  return inserts ? { ok: true } : { ok: false, ...(problems[0] ?? { reason: 'empty' }) };
}
