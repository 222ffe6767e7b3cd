# Written by tinge at each change of wallpaper.
wallpaper: {{ wallpaper | json }}
special:
  background: "{{ background }}"
  foreground: "{{ foreground }}"
  cursor: "{{ cursor }}"
colors:
{%- for color in colors[:16] %}
  color{{ loop.index0 }}: "{{ color }}"
{%- endfor %}
