#!/bin/sh
# Written by tinge at each change of wallpaper.
if [ "${TERM-}" = linux ]; then
{%- for color in colors[:16] %}
  printf '\033]P%s' {{ "0123456789ABCDEF"[loop.index0] }}{{ color | strip }}
{%- endfor %}
  printf '\033c'
fi
