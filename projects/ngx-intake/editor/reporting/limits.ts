import type { EditorMessages } from './messages';

/** The size limits of a paste. A paste that exceeds any of them is rejected entirely. */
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

/** Thrown by a paste step to reject the whole paste because it exceeds a limit. */
export class LimitError extends Error {}

export const defaultLimits: EditorLimits = {
  imageBytes: 20e6,
  textLength: 50e6,
  rtfLength: 200e6,
  depth: 200,
};

/** The limits that apply, and the messages for reporting them and lost content. */
export interface LimitsAndMessages {
  readonly limits: EditorLimits;
  readonly messages: Required<EditorMessages>;
}
