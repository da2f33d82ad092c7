/**
 * A reader's types never have the handbook's names, but they have its shapes.
 * The first line that fits gives a type's shape, and the family of shapes that
 * it could be mistaken for: a name may well stand for a literal union.
 */
const SHAPES: [pattern: RegExp, shape: string, family: string][] = [
  [/^(true|false)$/, "boolean literal", "literal"],
  [/^"[^"]*"$/, "string literal", "literal"],
  [/^-?[\d.]+n?$/, "number literal", "literal"],
  [/^`/, "template", "template"],
  [/^"[^"]*" \| /, "string union", "exact"],
  [/^-?[\d.]+ \| /, "number union", "exact"],
  [/^(new )?(<.*>)?\(.*\) => /, "function", "function"],
  [/^readonly \[/, "readonly tuple", "readonly"],
  [/^readonly |^ReadonlyArray</, "readonly array", "readonly"],
  [/^\[.*\]$/, "tuple", "exact"],
  [/^(string|number|never)\[\]$/, "$1 array", "array"],
  [/^\(.*\|.*\)\[\]$/, "mixed array", "array"],
  [/\[\]$|^Array</, "array", "array"],
  [/^\{\}$/, "empty object", "object"],
  [/^\{ \[\w+: /, "index signature", "object"],
  [/^\{ readonly /, "readonly object", "object"],
  [/^\{/, "object", "object"],
  [/^(Record|Partial|Readonly)</, "$1", "object"],
  [/^(typeof|keyof) /, "$1", "exact"],
  [/ \| (undefined|null)$/, "optional", "optional"],
  [/^(string|number|boolean) \| /, "primitive union", "primitive union"],
  [/^[A-Z]\w*\.\w+/, "enum member", "literal"],
  [/^([A-Z]|T[A-Z][a-z]\w*)$/, "type parameter", "type parameter"],
  [/^[A-Z][A-Z\d_]+$/, "constant", "exact"],
  [/^[A-Z]\w*\[/, "indexed access", "indexed access"],
  [/^[A-Z]/, "name", "exact"],
];

const PRIMITIVE =
  /^(string|number|boolean|bigint|symbol|undefined|null|never|unknown|any|void|object)$/;

/** What may show anywhere inside a type. */
const TRAITS: [pattern: RegExp, trait: string][] = [
  [/\b(undefined|null)\b/, "nullable"],
  [/=>/, "callable"],
  [/: string;/, "string property"],
  [/\b(type|kind|status|tag|state): /, "tagged"],
  [/\} \| \{/, "object union"],
  [/\.\.\.\w/, "rest"],
  [/ & /, "intersection"],
];

export interface Shape {
  shape: string;
  family: string;
  traits: string[];
}

export function shapeOf(type: string): Shape {
  const traits = TRAITS.filter(([pattern]) => pattern.test(type)).map(
    ([, trait]) => trait,
  );
  if (PRIMITIVE.test(type)) return { shape: type, family: type, traits };
  for (const [pattern, shape, family] of SHAPES) {
    const match = pattern.exec(type);
    if (match) {
      return { shape: shape.replace("$1", match[1] ?? ""), family, traits };
    }
  }
  // What is left is a property's name, which matters only if it is built in.
  const owner =
    type in Array.prototype
      ? "array"
      : type in String.prototype
        ? "string"
        : "own";
  return { shape: `${owner} property`, family: `${owner} property`, traits };
}
