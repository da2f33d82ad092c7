/** A row or a column. In its title, text between backticks is code. */
export interface Heading {
  /** Its part of an address. */
  id: string;
  title: string;
}

/** What the compiler and the run said of a trial. */
export interface Observation {
  /** The distinct error codes, in source order. */
  errors: number[];
  /** The type at the trial's `^?`, if it has one. */
  type?: string;
  /** What it printed, if it asked to be run and it compiled. */
  output?: string;
}

/** What a cell says. In both texts, text between backticks is code. */
export interface Answer {
  text: string;
  detail?: string;
  /** Draws the eye to a compiler error, or to a weakness of a design. */
  tone?: "error" | "weakness";
}

/** The small program behind one cell. */
export interface Trial {
  /** Code that has to compile: an error in it is a fault, not an answer. */
  setUp: string;
  /** The lines whose fate the cell reports. */
  attempt: string;
  /** Whether the answer depends on what the attempt prints. */
  prints?: boolean;
  read: (observation: Observation) => Answer;
}

export interface RowDefinition extends Heading {
  /** What the row's trials start with. Its page shows this once, at the top. */
  shared: string;
  cells: { column: Heading; trial: Trial }[];
}

/** A table's questions. The answers are the compiler's to give. */
export interface TableDefinition {
  name: string;
  caption: string;
  /** What the rows are, such as "Approach". */
  subject: string;
  columns: readonly Heading[];
  rows: RowDefinition[];
}
