/* Written by tinge at each change of wallpaper. */
{% for scheme, ink, fill, border in [("norm", color15, color0, color8), ("sel", background, color1, color15)] -%}
static const char {{ scheme }}_fg[] = "{{ ink }}";
static const char {{ scheme }}_bg[] = "{{ fill }}";
static const char {{ scheme }}_border[] = "{{ border }}";
{% endfor %}
static const char *colors[][3] = {
  [SchemeNorm] = { norm_fg, norm_bg, norm_border },
  [SchemeSel] = { sel_fg, sel_bg, sel_border },
};
