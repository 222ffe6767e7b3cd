/* Written by tinge at each change of wallpaper. */
static const char *colors[SchemeLast][2] = {
  [SchemeNorm] = { "{{ color15 }}", "{{ color0 }}" },
  [SchemeSel] = { "{{ color15 }}", "{{ color1 }}" },
  [SchemeOut] = { "{{ color15 }}", "{{ color14 }}" },
};
