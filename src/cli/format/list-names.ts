/** Joins the first `most` names with commas, and counts the rest. */
export function listNames(names: string[], most: number): string {
  const rest = names.length > most ? `, and ${names.length - most} more` : '';
  return names.slice(0, most).join(', ') + rest;
}
