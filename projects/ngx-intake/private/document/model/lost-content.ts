/** Something that a reader would miss. */
export interface LostContent {
  readonly kind: 'text' | 'picture' | 'drawing' | 'formula' | 'player' | 'symbol' | 'other';
  /** The first words of lost text. */
  readonly words?: string;
}
