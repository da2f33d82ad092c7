export const buildSearchIndex: (
  outDir: string,
) => Promise<void> = async () => {};
