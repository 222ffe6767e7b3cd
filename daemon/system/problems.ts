export interface Findings {
  errors: string[];
  warnings: string[];
}

export type Log = (line: string) => void;

/** What is wrong at present. Each part of the daemon replaces its own findings, so one lasts as long as its cause. */
export class Problems {
  private readonly byPart = new Map<string, Findings>();

  constructor(private readonly log: Log) {}

  set(part: string, { errors = [], warnings = [] }: Partial<Findings>): void {
    const before = this.byPart.get(part);
    const findings = { errors: [...new Set(errors)], warnings: [...new Set(warnings)] };
    const known = new Set([...(before?.errors ?? []), ...(before?.warnings ?? [])]);
    for (const error of findings.errors) if (!known.has(error)) this.log(`error: ${error}`);
    for (const warning of findings.warnings) if (!known.has(warning)) this.log(`warning: ${warning}`);
    if (errors.length || warnings.length) this.byPart.set(part, findings);
    else this.byPart.delete(part);
  }

  /** The findings of the named parts, or of all. */
  list(parts: readonly string[] = [...this.byPart.keys()]): Findings {
    const found = parts.flatMap((part) => this.byPart.get(part) ?? []);
    return { errors: found.flatMap(({ errors }) => errors), warnings: found.flatMap(({ warnings }) => warnings) };
  }
}
