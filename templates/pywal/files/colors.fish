# Written by tinge at each change of wallpaper.
{% for color, names in [
  (foreground, "color_normal pager_color_completion pager_color_secondary_completion pager_color_selected_completion"),
  (background, "pager_color_background pager_color_secondary_background"),
  (color1, "color_error color_status color_cwd_root"),
  (color2, "color_cwd"),
  (color3, "color_end color_option"),
  (color5, "color_keyword color_escape color_redirection"),
  (color6, "color_operator"),
  (color8, "color_comment color_autosuggestion pager_color_progress"),
  (color8, "pager_color_description pager_color_secondary_description pager_color_selected_description"),
  (color10, "color_command color_user pager_color_prefix pager_color_secondary_prefix pager_color_selected_prefix"),
  (color11, "color_quote"),
  (color12, "color_param color_host color_host_remote"),
] -%}
{% for name in names | split(" ") -%}
set -g fish_{{ name }} {{ color | strip }}
{% endfor -%}
{% endfor -%}
{% for name in ["color_selection", "color_search_match", "pager_color_selected_background"] -%}
set -g fish_{{ name }} --background={{ color8 | strip }}
{% endfor -%}
set -g fish_color_match --background={{ color4 | strip }}
set -g fish_color_cancel --reverse {{ color1 | strip }}
set -g fish_color_history_current --bold
set -g fish_color_valid_path --underline
