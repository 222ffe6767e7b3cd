-- Written by tinge at each change of wallpaper.
local ui = {
{%- for name, color in ui | items %}
  {{ name }} = "rgb({{ color | strip }})",
{%- endfor %}
}

hl.config({
  general = {
    col = { active_border = { colors = { ui.accent, ui.secondary }, angle = 45 }, inactive_border = ui.border },
  },
  group = {
    col = {
      border_active = ui.secondary,
      border_inactive = ui.border,
      border_locked_active = ui.warning,
      border_locked_inactive = ui.border,
    },
    groupbar = {
      text_color = ui.text,
      col = { active = ui.overlay, inactive = ui.sunken, locked_active = ui.overlay, locked_inactive = ui.sunken },
    },
  },
  misc = { background_color = ui.sunken },
})

return ui
