/** What the build tells the code that Vite compiles. See `config.ts`. */
declare module "virtual:handbook" {
  /** The folder of pages, as a `file:` URL. */
  export const contentUrl: string;
  /** The version of the compiler of record. */
  export const compiler: string;
}
