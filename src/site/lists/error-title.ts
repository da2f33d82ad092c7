/** Splits a title such as "TS2322: Type is not assignable". */
export function splitErrorTitle(title: string): {
  code: string;
  message: string;
} {
  const [, code = "", message = title] = /^(TS\d+): (.+)/.exec(title) ?? [];
  return { code, message };
}
