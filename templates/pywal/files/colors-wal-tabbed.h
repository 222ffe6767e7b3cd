/* Written by tinge at each change of wallpaper. */
{% for state, ink, fill in [("sel", color15, color0), ("norm", background, color2), ("urg", background, color1)] -%}
static const char *{{ state }}bgcolor = "{{ fill }}";
static const char *{{ state }}fgcolor = "{{ ink }}";
{% endfor -%}
