import { createOp, omit, type EditorOp } from '../model/ops';

const plain = '0123456789+-−=()';
const forms = { super: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾', sub: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎' };

/**
 * Superscript endings of ordinals and abbreviations, which read correctly as ordinary text: 1st,
 * 2ème, Mme. Single letters are not listed, because they may be exponents.
 */
const ending = /^(st|nd|rd|th|tm|sm|er|re|ère|ème|eme|nde?|es|me|lle|os|as)\.?$/i;

/**
 * Rewrites subscripts and superscripts as plain characters, for places that cannot hold the
 * `script` format. This keeps `10³` from becoming `103`.
 */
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

/**
 * Returns a subscript or superscript as plain text. It uses Unicode's characters where they exist,
 * and otherwise a leading `_` or `^`.
 */
export function scriptText(text: string, script: 'sub' | 'super'): string {
  const core = text.trim();
  const isSetOff = !/[\p{L}\p{Nd}]/u.test(core) || /^\[.*\]$/.test(core);
  if (isSetOff || (script === 'super' && ending.test(core))) return text;
  const own = [...core].map((each) => forms[script][plain.indexOf(each)]);
  const sign = script === 'sub' ? '_' : '^';
  const written = own.every(Boolean) ? own.join('') : sign + (own.length > 1 ? `(${core})` : core);
  return text.replace(core, () => written);
}
