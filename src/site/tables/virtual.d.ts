/** See `integration.ts`. */
declare module "virtual:tables" {
  export const tables: import("./draw.ts").DrawnTable[];
}
