const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeText(text: string): string {
  return text.replace(/[&<>]/g, (character) => entities[character]);
}

export function escapeAttribute(value: string): string {
  // Four plain searches get through an embedded image many times faster than one pattern.
  const isClean = !Object.keys(entities).some((character) => value.includes(character));
  return isClean ? value : value.replace(/[&<>"]/g, (character) => entities[character]);
}
