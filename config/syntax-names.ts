export const SYNTAXES = ['jinja', 'wallust', 'wallust-pywal', 'pywal', 'matugen', 'matey'] as const;
export type Syntax = (typeof SYNTAXES)[number];
