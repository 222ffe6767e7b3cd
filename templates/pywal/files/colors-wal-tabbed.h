/* Written by tinge at each change of wallpaper. */
{% for state, fill in [("sel", color0), ("norm", color2), ("urg", color1)] -%}
static const char *{{ state }}bgcolor = "{{ fill }}";
static const char *{{ state }}fgcolor = "{{ color15 }}";
{% endfor -%}
