import { stem } from "./words.ts";

/** Each line holds everyday words that may stand for one another. */
const GROUPS = `
  array list
  property key field prop attribute
  member element item option
  every all each cover exhaustive complete
  missing miss forget forgot omit lack absent
  check validate verify test guard ensure sure enforce
  refuse reject disallow forbid prevent restrict limit
  allow accept permit
  catch caught detect report complain
  convert turn parse transform
  derive extract generate create build
  loop iterate enumerate foreach iteration
  remove drop strip exclude omit delete rid
  keep preserve retain
  lose lost forget erase vanish disappear
  change mutate modify update reassign overwrite
  readonly immutable frozen freeze
  extend merge combine inherit compose
  table map lookup record dictionary dict mapping
  contain include has belong
  suggestion autocomplete autocompletion intellisense completion suggest
  typo misspelt misspelled misspell mistyped
  parameter argument param arg
  function func fn method helper
  
  number numeric integer int digit
  boolean bool
  string str text
  constant const
  variable var
  object obj
  config configuration settings
  choose choice decide prefer
  same equal identical
  nested deep recursive
  slow performance cost speed
  emit output transpile bundle
  crash throw exception
  locale i18n translation language localisation
  label caption display
  route url path
  event emitter listener
  reducer redux action
  prefix startswith
  schema zod valibot yup
  css px style
  split separate apart
  narrow refine
  coordinate offset vector
  duplicate repeat twice
  subset some partial
  uppercase upper capitalize
  lowercase lower uncapitalize
  case camel camelcase snake kebab pascal casing
  version since release introduced arrived history
  drawback downside pitfall harmful danger dangerous avoid unsafe
  concatenate concat join
`;

const groups = GROUPS.trim()
  .split("\n")
  .map((line) => line.trim().split(" "));

export const EVERYDAY_WORDS: readonly string[] = groups.flat();

const stemmed = groups.map((group) => group.map(stem));

/** The stems of the other words for a stem. */
export function synonymsOf(term: string): string[] {
  const related = stemmed.filter((group) => group.includes(term)).flat();
  return [...new Set(related)].filter((other) => other !== term);
}
