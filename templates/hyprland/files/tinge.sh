# Written by tinge. It hands the colours to a running Hyprland, with no reload.
[ -n "$HYPRLAND_INSTANCE_SIGNATURE" ] && cd "$(dirname "$0")" || exit 0
exec >/dev/null 2>&1
# Hyprland takes the form that suits its kind of config, and refuses the other.
hyprctl --batch "$(sed -n 's/^\([a-z][^ ]*\) = /keyword \1 /p' tinge.conf | paste -sd ';' -)"
hyprctl eval "$(grep -v -e '^--' -e '^return' tinge.lua)"
exit 0
