import type { EditorMessages } from './messages';

/** Past one of these, a paste is refused whole. */
export interface EditorLimits {
  /** Bytes in one image. Default: 20 million. */
  readonly imageBytes: number;
  /** Characters of HTML or of text. Default: 50 million. */
  readonly textLength: number;
  /** Characters of RTF. Default: 200 million. */
  readonly rtfLength: number;
  /** Levels of elements in HTML. Default: 200. */
  readonly depth: number;
}

/** Thrown by a step of a paste to refuse all of it, for being past a limit. */
export class LimitError extends Error {}

export const defaultLimits: EditorLimits = {
  imageBytes: 20e6,
  textLength: 50e6,
  rtfLength: 200e6,
  depth: 200,
};

/** The limits in force, and the words to tell of them and of losses. */
export interface LimitsAndMessages {
  readonly limits: EditorLimits;
  readonly messages: Required<EditorMessages>;
}
