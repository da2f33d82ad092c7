import { isCode } from "../../examples/files.ts";
import { LIMITS } from "../../examples/limits.ts";
import {
  type Compiled,
  type Compiler,
  type CompileRequest,
  failed,
} from "../compiler.ts";
import { inBatches } from "../batching.ts";
import { executableOf, recordPackage, versionOf } from "./package.ts";
import type { ProgramReader } from "./program.ts";
import { batchesOf, layOut, type Project } from "./projects.ts";
import { completionsOf, hoversOf } from "./queries.ts";
import { documentOf, type Server, startServer } from "./server.ts";

export interface NativeOptions {
  /** The folder of another native TypeScript. The default is the compiler of record. */
  packageFolder?: string;
  /** For a version whose API differs from that of the compiler of record. */
  connect?: (server: Server) => Promise<ProgramReader>;
  /** How long one program may take. */
  milliseconds?: number;
}

interface Session {
  server: Server;
  readProgram: ProgramReader;
}

async function compileProject(
  { server, readProgram }: Session,
  project: Project,
): Promise<Compiled[]> {
  const own = project.examples.flatMap((placed) => placed.files);
  const files = [{ path: project.configPath, text: project.config }, ...own];
  await Promise.all(files.map(({ path, text }) => server.open(path, text)));
  // The API answers on another channel, so wait until the server has seen the files.
  const source = own.find(({ name }) => isCode(name));
  if (!source) return project.examples.map(() => failed("The example has no code."));
  await server.request("textDocument/foldingRange", {
    textDocument: documentOf(source.path),
  });
  const answers = await readProgram(project);
  const compiled = await Promise.all(
    project.examples.map(async (placed, index): Promise<Compiled> => {
      const answer = answers[index];
      if (!answer) return failed("The compiler gave no answer.");
      const { filesRead, ...rest } = answer;
      const hovers = await hoversOf(server, placed);
      const completions = await completionsOf(server, placed);
      return { compilation: { ...rest, hovers, completions }, filesRead };
    }),
  );
  await Promise.all(files.map(({ path }) => server.close(path)));
  return compiled;
}

/** TypeScript 7, through its language server, which starts when it is first needed. */
export function createNativeCompiler({
  packageFolder = recordPackage(),
  connect = async (server) =>
    (await import("./program.ts")).connectToPrograms(server),
  milliseconds = LIMITS.compileMilliseconds,
}: NativeOptions = {}): Compiler {
  let session: Session | undefined;

  async function start(): Promise<Session> {
    const server = await startServer(executableOf(packageFolder));
    const limit = LIMITS.compileMilliseconds;
    return { server, readProgram: await server.guard(connect(server), limit) };
  }

  async function compileBatch(batch: CompileRequest[]): Promise<Compiled[]> {
    const isShared = batch.length > 1;
    let started = false;
    try {
      session ??= await start();
      started = true;
      const work = compileProject(session, layOut(batch));
      return await session.server.guard(work, milliseconds);
    } catch (error) {
      session = undefined;
      const reason = error instanceof Error ? error.message : String(error);
      if (!isShared || !started) return batch.map(() => failed(reason));
      // One of them is to blame, and the others still deserve a verdict.
      const singly: Compiled[] = [];
      for (const request of batch)
        singly.push(...(await compileBatch([request])));
      return singly;
    }
  }

  return inBatches({
    version: versionOf(packageFolder),
    batchesOf,
    compileBatch,
    async stop() {
      await session?.server.stop();
      session = undefined;
    },
  });
}
