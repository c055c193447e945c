import { createOp, omit, type EditorOp } from '../model/ops';

const plain = '0123456789+-−=()';
const forms = { super: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾', sub: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎' };

/** The endings of ordinals and abbreviations, which read the same on the line: 1st, 2ème, Mme. A lone letter may be a power. */
const ending = /^(st|nd|rd|th|tm|sm|er|re|ère|ème|eme|nde?|es|me|lle|os|as)\.?$/i;

/** Ops for where nothing can be raised or lowered, so that `10³` does not become `103`. */
export function withScriptsAsText(ops: readonly EditorOp[]): readonly EditorOp[] {
  if (!ops.some(({ attributes }) => attributes?.['script'])) return ops;
  const result: EditorOp[] = [];
  for (let at = 0; at < ops.length;) {
    const { insert, attributes = {} } = ops[at];
    const script = typeof insert === 'string' && attributes['script'];
    if (!script) {
      result.push(ops[at++]);
      continue;
    }
    let text = '';
    while (typeof ops[at]?.insert === 'string' && ops[at].attributes?.['script'] === script)
      text += ops[at++].insert;
    result.push(
      createOp(scriptText(text, script === 'sub' ? 'sub' : 'super'), omit(attributes, 'script')),
    );
  }
  return result;
}

/** Raised or lowered text, on the line: in Unicode's own forms, or else set off by `^` or `_`. */
export function scriptText(text: string, script: 'sub' | 'super'): string {
  const core = text.trim();
  const isSetOff = !/[\p{L}\p{Nd}]/u.test(core) || /^\[.*\]$/.test(core);
  if (isSetOff || (script === 'super' && ending.test(core))) return text;
  const own = [...core].map((each) => forms[script][plain.indexOf(each)]);
  const sign = script === 'sub' ? '_' : '^';
  const written = own.every(Boolean) ? own.join('') : sign + (own.length > 1 ? `(${core})` : core);
  return text.replace(core, () => written);
}
