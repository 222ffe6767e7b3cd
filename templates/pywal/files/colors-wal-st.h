/* Written by tinge at each change of wallpaper. */
const char *colorname[] = {
{%- for color in colors[:16] %}
  [{{ loop.index0 }}] = "{{ color }}",
{%- endfor %}
  [256] = "{{ background }}",
  [257] = "{{ foreground }}",
  [258] = "{{ cursor }}",
};

unsigned int defaultbg = 256;
unsigned int defaultfg = 257;
unsigned int defaultcs = 258;
unsigned int defaultrcs = 258;
