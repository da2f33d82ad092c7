import type { Answer, Observation } from "../definition.ts";

export function errorCodes({ errors }: Observation): string | undefined {
  return errors.map((code) => `TS${code}`).join(", ") || undefined;
}

export function whetherItCompiles(observation: Observation): Answer {
  return { text: errorCodes(observation) ?? "compiles" };
}

export function itsType(observation: Observation): Answer {
  if (observation.type === undefined) throw new Error("It asks for no type.");
  return { text: `\`${observation.type}\``, detail: errorCodes(observation) };
}

export function yesIfItCompiles(observation: Observation): Answer {
  const detail = errorCodes(observation);
  return { text: detail ? "no" : "yes", detail };
}
