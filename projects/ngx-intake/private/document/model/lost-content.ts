/** Visible content that was left out, because the editor cannot hold it. */
export interface LostContent {
  readonly kind: 'text' | 'picture' | 'drawing' | 'formula' | 'player' | 'symbol' | 'other';
  /** The first words of lost text. */
  readonly words?: string;
}
