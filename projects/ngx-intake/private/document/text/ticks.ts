/** A check box or a tick that is written as text. */
export interface Tick {
  /** The tick as one character. */
  readonly sign: string;
  readonly isChecked: boolean;
  /** Its length in the text, with the white space after it. */
  readonly length: number;
}

const tick = /\[[ xX]\](?!\S)|[☐☑☒✓✔✅]\ufe0f?/g;
const leadingTick = new RegExp(`^(${tick.source})\\s*`);

/** Returns the tick that a text starts with, such as `☑` or Markdown's `[x]`. */
export function tickAtStart(text: string): Tick | undefined {
  const match = leadingTick.exec(text);
  if (!match) return undefined;
  const [{ length }, written] = match;
  const isChecked = !/[☐ ]/.test(written);
  const box = isChecked ? '☑' : '☐';
  return { sign: written.startsWith('[') ? box : written, isChecked, length };
}

export function countTicks(text: string): number {
  return text.match(tick)?.length ?? 0;
}
