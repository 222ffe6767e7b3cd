/** Any JSON value as an object, so that a record of another shape just has no such field. */
export const fieldsOf = (value: unknown): Record<string, unknown> =>
  value && typeof value === 'object' ? (value as Record<string, unknown>) : {};

export const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

export const parseFields = (text: string): Record<string, unknown> => fieldsOf(JSON.parse(text));
