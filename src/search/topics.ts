/** Something that the handbook teaches, and the ways in which people ask. */
export interface Topic {
  /** The handbook's own term. */
  name: string;
  /** Other names, separated by commas. */
  aliases?: string;
  /** How it looks in code, or between backticks in a sentence. */
  syntax?: RegExp;
  /** A task that has no name: how it is put, in lower case and less articles. */
  wording?: RegExp;
}

export const TOPICS: readonly Topic[] = [
  // Assertions
  {
    name: "non-null assertion",
    aliases:
      "bang, exclamation, exclamation mark, exclamation point, not null operator, null forgiving, force unwrap",
    syntax: /[\w)\]]!(?=[.[(;,)`]|$)|(?:^|`)!(?:\.|`|$)|^! | !$/,
  },
  {
    name: "assertion",
    aliases:
      "cast, typecast, type cast, downcast, upcast, coerce, coercion, type assertion, as keyword, as operator",
    syntax:
      /(?<!ed )\bas (?:[A-Z"{]|(?:string|number|any|unknown|keyof|vs|versus|or|and)\b)|`as`|(?:^| )as\??$|\b(?:is|does|use|using|avoid|with|without|of|vs) as (?!const)/,
  },
  {
    name: "as unknown as",
    aliases: "double assertion, double cast, force cast, cast through unknown",
    syntax: /\bas (?:unknown|any) as\b/,
  },
  {
    name: "angle bracket",
    aliases: "angle cast, prefix cast",
    syntax: /(?:^|[=(`] ?)<\w+(?:\[\])?>(?: ?[\w[{"]|`)|^<const>$/,
  },
  {
    name: "as const",
    aliases: "const assertion, const cast, const context, asconst",
    syntax: /\bas const\b|<const>/,
  },
  { name: "as const satisfies", syntax: /\bas const satisfies\b/ },
  { name: "satisfies before as const", syntax: /\bsatisfies \S+ as const\b/ },
  { name: "satisfies T as T", syntax: /\bsatisfies (\w+) as \1\b/ },
  { name: "satisfies Record", syntax: /\bsatisfies Record</ },
  {
    name: "annotation",
    aliases: "annotate, colon, explicit type, type declaration, type hint",
    syntax: /^: ?\w*$|\b(?:const|let) \w+: ?[A-Z]/,
  },

  // Absent values
  {
    name: "optional chaining",
    aliases: "question mark dot, question dot, safe navigation, elvis",
    syntax: /\?\./,
  },
  {
    name: "fallback",
    aliases: "nullish coalescing, null coalescing, double question mark",
    syntax: /(?<!\?)(?:^|[ `])\?\?(?!\?)/,
  },
  {
    name: "optional property",
    aliases: "question mark, optional field, optional key",
    syntax: /\w\?:|^\?:?$|`\?`/,
  },
  { name: "filter Boolean", syntax: /\bfilter\( ?Boolean ?\)/ },

  // Inference
  {
    name: "widen",
    aliases:
      "broaden, too wide, too broad, too general, inferred as string, typed as string, becomes string, turns into string, loses literal",
    wording:
      /\b(string|number|boolean) (type )?(instead of|rather than|not) (\w+ ){0,2}(literal|union|exact|specific)/,
  },
  {
    name: "const type parameter",
    aliases: "const generic, const modifier, const type param",
    syntax: /<const \w/,
  },
  {
    name: "constraint",
    aliases: "constrain, upper bound, bounded generic",
    syntax: /(?:<|^)(?:const )?[A-Z]\w* extends [^?]{1,40}(?:>|$)/,
  },
  { name: "contextual type", aliases: "contextual typing" },
  {
    name: "excess property",
    aliases:
      "extra property, extra key, extra field, additional property, additional key, unknown property, unknown key, excess key, exact type, exact object, freshness",
  },

  // Unions
  {
    name: "literal union",
    aliases:
      "string union, union of strings, string literal union, union of literals, allowed values, specific strings, specific values, fixed set, one of several, magic string, stringly typed",
    syntax: /["'] ?\| ?["']|^\|$/,
  },
  {
    name: "discriminated union",
    aliases:
      "tagged union, sum type, disjoint union, algebraic data type, adt, variant type, discriminating union, union of objects",
  },
  { name: "tag", aliases: "discriminant, discriminator" },
  {
    name: "exhaustive",
    aliases:
      "assertnever, assert never, unreachable, assertunreachable, all cases, every case, missing case, unhandled case, forgot case, pattern matching",
    syntax: /\bsatisfies never\b|: never\b(?= ?=|\))/,
  },
  { name: "satisfies never", syntax: /\bsatisfies never\b/ },
  {
    name: "any string with suggestions",
    aliases:
      "loose autocomplete, open union, open ended union, literalunion, any string autocomplete, arbitrary string",
    syntax: /\bstring ?& ?\{ ?\}/,
  },
  {
    name: "drop a member",
    wording:
      /\b(remov|exclud|omit|drop|subtract)\w* (\w+ ){0,3}(from|of) (\w+ ){0,2}union|\bunion (\w+ )?(without|except|minus)\b/,
    syntax: /\bExclude</,
  },
  {
    name: "range of numbers",
    aliases: "number range, numeric range, integer range",
    wording: /\b(between \d+ and|from \d+ to) \d+\b/,
  },
  { name: "intersection", aliases: "ampersand", syntax: /^&$|\w & [A-Z{]/ },
  {
    name: "brand",
    aliases: "nominal, opaque, newtype, phantom type, flavoured type",
    wording:
      /\b(mix|confus|swap|distinguish|wrong|different)\w* (\w+ ){0,3}ids?\b/,
    syntax: /\bunique symbol\b|__brand\b/,
  },
  {
    name: "private field",
    aliases: "hash field",
    syntax: /(?:^|[ .`])#[a-z]\w*\b(?!["-])|^#$/,
  },

  // Deriving types
  {
    name: "union from an array",
    aliases: "element type, elementof",
    wording:
      /\b(union|type) (\w+ )?(from|out of|based on) (\w+ ){0,3}(array|list|tuple)|\b(array|list|tuple) (\w+ ){0,3}(to|into|as) (\w+ ){0,2}(union|type)\b/,
    syntax: /\[number\]/,
  },
  {
    name: "keyof typeof",
    wording:
      /\b(union|type) (\w+ )?(of|from) (\w+ ){0,2}keys\b|\bkeys (\w+ ){0,3}(to|into|as) (\w+ ){0,2}(union|type)\b/,
    syntax: /\bkeyof typeof\b/,
  },
  {
    name: "union of an object's values",
    aliases: "valueof, value union",
    wording:
      /^(?!.*\b(array|list|tuple|enum)).*?\b((union|type) (\w+ )?(of|from) (\w+ ){0,2}values\b|values (\w+ ){0,3}(to|into|as) (\w+ ){0,2}(union|type)\b)/,
    syntax: /\[keyof (?:typeof )?\w+\]/,
  },
  {
    name: "one field from every row",
    aliases: "pluck",
    wording:
      /^(?=.*\b(array|list)\b)(?=.*\b(field|property|ids|names)\b).*\b(type|union) (of|from)\b/,
    syntax: /\[number\]\[["']/,
  },
  {
    name: "indexed access",
    aliases: "lookup type, index access, square brackets",
    syntax: /(?:\b[A-Z][a-z]\w*|\bT|\[number\])\[(?:"\w+"|'\w+'|[A-Z]\w*)\]/,
  },
  {
    name: "loop over the members of a union",
    wording:
      /\bunion (\w+ ){0,2}(to|into|as) (array|list|tuple)|\b(array|list|tuple) (\w+ ){0,3}from (\w+ ){0,2}union|\b(loop|iterat|enumerat)\w* (\w+ ){0,5}union/,
  },
  { name: "mapped type", syntax: /\[\w+ in\b/ },
  {
    name: "value equal to its key",
    syntax: /\[(\w+) in [^\n:]{1,40}\]: ?\1\b(?![[ ]\w)/,
  },
  {
    name: "rename keys",
    aliases: "key remapping, remap, as clause",
    syntax: /\[\w+ in [^\n:]{1,40} as\b/,
  },
  {
    name: "remove readonly",
    aliases: "writable, writeable, strip readonly, deepmutable, unfreeze",
    syntax: /(?<!\w)-readonly\b/,
  },
  { name: "remove optional", syntax: /-\?/ },
  { name: "index signature", syntax: /\[\w+: ?[^\],\n]{1,40}\]\??:/ },
  {
    name: "computed key",
    aliases: "dynamic key, computed property",
    syntax: /\{ ?\[[\w.]+\]:/,
  },
  {
    name: "conditional type",
    aliases: "type level if, ternary type",
    syntax: /\bextends [^?;]{1,60}\? /,
  },
  { name: "distribute", aliases: "distributive", syntax: /\[\w+\] extends \[/ },
  { name: "infer keyword", syntax: /\binfer [A-Z]|`infer`|^infer$/ },
  {
    name: "spread",
    aliases: "three dots, triple dot",
    syntax: /[{[,] ?\.\.\.\w|^\.\.\.\w*$/,
  },
  {
    name: "readonly array",
    aliases: "readonlyarray, immutable array",
    syntax: /\breadonly \w+\[\]|\bReadonlyArray</,
  },
  {
    name: "tuple",
    aliases: "fixed length array, fixed size array",
    wording:
      /\barray (\w+ ){0,2}(exactly|length|\d+|two|three) (\w+ )?(\d+|items|elements|numbers|strings)\b/,
    syntax: /\[(?:\w+: )?(?:number|string), ?(?:\w+: )?(?:number|string)\b/,
  },
  {
    name: "non-empty",
    aliases: "nonempty, at least one",
    syntax: /\[\w+, ?\.\.\.\w+\[\]\]/,
  },

  // Template literal types
  {
    name: "template literal type",
    aliases:
      "template type, template string type, string template, string interpolation, backtick, string pattern, string format",
    syntax: /\$\{(?:[A-Z]|string\}|number\}|infer |keyof |\}|$)/,
  },
  { name: "number hole", syntax: /\$\{number\}/ },
  { name: "string hole", syntax: /\$\{string\}/ },
  {
    name: "dotted path",
    aliases:
      "dot notation, dot path, nested key, deep key, deep keyof, key path, nested path",
    syntax: /\}\.\$\{/,
  },

  // Run-time checks
  {
    name: "type guard",
    aliases:
      "type predicate, typeguard, is keyword, is operator, user defined guard",
    wording:
      /\b(check|test|validate|verify|tell|narrow)\w* (\w+ ){0,3}(string|value|input|variable) (is (in|one|member|part|valid|of)|belongs|matches|against|to)\b/,
    syntax: /\): \w+ is |^\w+ is [A-Z]\w*$|`is`|^is$/,
  },
  {
    name: "assertion function",
    aliases: "assertion signature",
    syntax: /\basserts \w+ is\b|^asserts$/,
  },
  {
    name: "in operator",
    aliases: "in keyword",
    syntax: /(?:["']|\(\w+) in \w|`in`|^in$/,
  },
  {
    name: "Object.hasOwn",
    aliases: "hasownproperty, key exists, has key, has property, valid key",
    syntax: /\bhasOwn\b/,
  },
  { name: "narrow", aliases: "smart cast, flow typing, type refinement" },
  { name: "run time", aliases: "runtime" },
  {
    name: "environment variable",
    aliases: "env var, env, dotenv",
    syntax: /\bprocess\.env\b/,
  },

  // Enums
  {
    name: "strEnum",
    aliases:
      "keymirror, key mirror, mirror keys, enum from array, array to enum, enum from list, string enum helper",
  },
  { name: "string enum", syntax: /\benum \w+ \{\s*\w+ = ["']/ },
  {
    name: "numeric enum",
    aliases: "number enum, integer enum, int enum",
    syntax: /\benum \w+ \{\s*\w+(?:,| = \d)/,
  },
  {
    name: "union of an enum's values",
    wording:
      /\benum (\w+ ){0,2}(to|into|as) (\w+ ){0,2}union|\bunion (\w+ )?(of|from) enum/,
  },
  { name: "const enum", syntax: /\bconst enum\b/ },
  { name: "reverse mapping", aliases: "reverse lookup, enum name from value" },
  {
    name: "replace an enum",
    aliases:
      "enum alternative, alternative to enum, instead of enum, enum replacement, pojo enum, object enum, enum like, migrate enum",
  },
  {
    name: "type stripping",
    aliases:
      "strip types, strip only, erasable, erasable syntax, unsupported typescript syntax",
  },
  {
    name: "bit flag",
    aliases: "bitmask, bit mask, bitwise, bitfield",
    syntax: /<< ?\d|^<<$/,
  },

  // Elsewhere
  {
    name: "choose",
    wording:
      /\b(vs|versus|difference|compared|better than|when to use|should i use)\b/,
  },
  {
    name: "URL",
    aliases: "query string, query param, query parameter, search param",
  },
  { name: "type with one value", aliases: "unit type, singleton type" },
  {
    name: "added in a version",
    wording:
      /\b(which|what|minimum) (\w+ )?version\b|\b(when|version) (\w+ ){0,4}(added|introduced|released)\b|\bold(er)? (typescript|ts|compiler)\b/,
    syntax:
      /\b(?:added|arrived|came|[Ss]ince|[Nn]eeds) (?:in )?(?:TypeScript )?\d\.\d\b/,
  },
  {
    name: "JSDoc",
    aliases: "js file, javascript file, plain javascript, checkjs",
    syntax: /@(?:type|satisfies|typedef)\b/,
  },
  { name: "state machine", aliases: "fsm, finite state, statechart, xstate" },
];
