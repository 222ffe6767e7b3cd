# Written by tinge at each change of wallpaper.
wallpaper={{ wallpaper | shell_quote }}
background='{{ background }}'
foreground='{{ foreground }}'
cursor='{{ cursor }}'
{% for color in colors[:16] -%}
color{{ loop.index0 }}='{{ color }}'
{% endfor -%}

# fzf takes the terminal's colours. Reading this file again adds nothing twice.
tinge_addition='--color=fg:7,bg:0,hl:1,fg+:232,bg+:1,hl+:255,info:7,prompt:2,spinner:1,pointer:232,marker:1'
case ${FZF_DEFAULT_OPTS-} in
  *"$tinge_addition"*) ;;
  *) export FZF_DEFAULT_OPTS="${FZF_DEFAULT_OPTS-} $tinge_addition" ;;
esac

# Dark text for the entries that ls shows on a coloured background.
tinge_addition='su=30;41:ow=30;42:st=30;44'
case ${LS_COLORS-} in
  *"$tinge_addition"*) ;;
  *) export LS_COLORS="${LS_COLORS-}:$tinge_addition:" ;;
esac
unset tinge_addition
