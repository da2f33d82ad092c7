/** A title or an answer where there can be no markup. */
export function plain(text: string): string {
  return text.replaceAll("`", "");
}
