/* Written by tinge at each change of wallpaper. */
static const char *colors[SchemeLast][2] = {
  [SchemeNorm] = { "{{ color15 }}", "{{ color0 }}" },
  [SchemeSel] = { "{{ background }}", "{{ color1 }}" },
  [SchemeOut] = { "{{ background }}", "{{ color14 }}" },
};
