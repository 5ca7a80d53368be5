import { z } from 'zod';

const MOST_FINDINGS = 3;
const LEVELS = ['error', 'warning', 'info', 'style'] as const;

const report = z.object({
  comments: z.array(
    z.object({ line: z.number(), code: z.number(), level: z.enum(LEVELS), message: z.string().max(500) }),
  ),
});

/** The gravest findings in ShellCheck's JSON. A report that was cut short gives none. */
export function shellcheckHints(json: string): string[] {
  try {
    const findings = report
      .parse(JSON.parse(json))
      .comments.sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level))
      .map(({ line, code, message }) => `ShellCheck, line ${line}: ${message} (SC${code})`);
    return [...new Set(findings)].slice(0, MOST_FINDINGS);
  } catch {
    return [];
  }
}
