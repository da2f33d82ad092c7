export { default as Directions } from "../diagrams/Directions.astro";
export { default as NestedSets } from "../diagrams/NestedSets.astro";
export { default as WhichTypeWins } from "../diagrams/WhichTypeWins.astro";
export { default as Widening } from "../diagrams/Widening.astro";
export { default as Compare } from "../exercises/Compare.astro";
export { default as Exercise } from "../exercises/Exercise.astro";
export { default as Hint } from "../exercises/Hint.astro";
export { default as Solution } from "../exercises/Solution.astro";
