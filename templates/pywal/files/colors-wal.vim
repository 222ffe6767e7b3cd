" Written by tinge at each change of wallpaper.
let wallpaper = {{ wallpaper | json }}
let background = "{{ background }}"
let foreground = "{{ foreground }}"
let cursor = "{{ cursor }}"
{% for color in colors[:16] -%}
let color{{ loop.index0 }} = "{{ color }}"
{% endfor -%}
