const accentRoles = (name: string) => [name, `on_${name}`, `${name}_container`, `on_${name}_container`];
const fixedRoles = (name: string) => [name, `${name}_dim`, `on_${name}`, `on_${name}_variant`];

/** The 49 roles of Material 3. */
export const ROLES: readonly string[] = [
  ...accentRoles('primary'),
  'inverse_primary',
  ...fixedRoles('primary_fixed'),
  ...['secondary', 'tertiary'].flatMap((name) => [...accentRoles(name), ...fixedRoles(`${name}_fixed`)]),
  ...accentRoles('error'),
  'surface_dim',
  'surface',
  'surface_tint',
  'surface_bright',
  ...['_lowest', '_low', '', '_high', '_highest'].map((level) => `surface_container${level}`),
  'on_surface',
  'on_surface_variant',
  'outline',
  'outline_variant',
  'inverse_surface',
  'inverse_on_surface',
  'surface_variant',
  'background',
  'on_background',
  'shadow',
  'scrim',
];

/** Each role that a custom colour adds, with the role of the colour's own scheme that it is. */
export const customRoles = (name: string): [string, string][] =>
  accentRoles(name).map((role, index) => [role, accentRoles('primary')[index] ?? role]);

export const TONES: readonly number[] = [0, 5, 10, 15, 20, 25, 30, 35, 40, 50, 60, 70, 80, 90, 95, 98, 99, 100];
