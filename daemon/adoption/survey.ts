export const MOST_BYTES = 256 * 1024;
export const isScript = (_: string, text: string): boolean => text.startsWith('#!');
export const surveyDesigns = (_?: string[]): string[] => [];
